#include <gtest/gtest.h>

#include "helpers/defaults.hpp"
#include "helpers/problems.hpp"
#include "model/relaxers.hpp"
#include "region/extractor.hpp"
#include "region/grower.hpp"

namespace ratchet::testing {
namespace {

TEST(Extractor, APartHasTheSolutionsAndCostsOfTheWhole) {
  Random random(1);
  for (int round = 0; round < 500 && !HasFailure(); ++round) {
    Model model = model_of(RandomProblem(random, 6, random.below(6)).text());
    model.relaxations.clear();  // so that evaluate() changes no value
    Assignment whole = random_assignment(model.variable_count, random);
    if (!evaluate(model, whole)) continue;
    std::vector<Var> variables;
    for (Var var = 0; var < model.variable_count && variables.size() < 6; ++var) {
      if (random.chance(0.5)) variables.push_back(var);
    }
    const Lists<RowId> rows_of = region::list_rows_by_variable(model);
    const region::Part part = region::Extractor(model, rows_of).extract(variables, whole, model.objective.value(whole));
    for (std::uint64_t bits = 0; bits < 1U << variables.size(); ++bits) {
      Assignment values = assignment_of(part.model.variable_count, bits);
      part.write_to(whole, values);
      EXPECT_EQ(part.restrict(whole), values);
      EXPECT_EQ(evaluate(part.model, values), evaluate(model, whole));
    }
  }
}

class TwoChoices : public ::testing::Test {
 protected:
  TwoChoices() { skeleton.rebuild(solution, 6); }

  Model model = model_of("min: 1 x1 1 x4; 1 x1 1 x2 1 x3 = 1; 1 x4 1 x5 1 x6 = 1;");
  Assignment solution = assignment_of("100100");
  region::Skeleton skeleton{model, find_relaxers(model), defaults_with<cdcl::Settings>()};
  Lists<RowId> rows_of = region::list_rows_by_variable(model);
};

TEST_F(TwoChoices, TheSkeletonIsTheChosenLiterals) {
  EXPECT_TRUE(std::ranges::equal(skeleton.bones(), std::array{x(1), x(4)}));
  EXPECT_EQ(skeleton.owner(x(6).var()), x(4).var());
}

TEST_F(TwoChoices, EveryShapeReleasesOneChoiceAndOpensItsGroupOnly) {
  Random random(1);
  region::Grower grower(model, skeleton, rows_of, random);
  region::Extractor extractor(model, rows_of);
  for (std::size_t shape = 0; shape < region::kShapeCount; ++shape) {
    grower.grow(static_cast<region::Shape>(shape), 1, solution, assignment_of("100010"));
    skeleton.release(grower.released());
    EXPECT_EQ(skeleton.bones().size(), 1);
    EXPECT_EQ(extractor.reach(grower.visited(), skeleton.trail(), 100).size(), 3);
    skeleton.complete(solution);
  }
}

}  // namespace
}  // namespace ratchet::testing
