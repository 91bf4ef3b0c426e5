#include "engines/cadical/cadical_engine.hpp"

#include <gtest/gtest.h>

#include "helpers/problems.hpp"

namespace ratchet::testing {
namespace {

using cadical::CadicalEngine;

TEST(CadicalEngine, SolvesAndRefutesAtMostOneRows) {
  const std::string rows = "1 x1 1 x2 1 x3 1 x4 <= 1; 1 x1 1 x4 >= 1; 1 x3 1 x4 >= 1;";
  for (const bool solvable : {true, false}) {
    const Model model = model_of(solvable ? rows : rows + "1 x1 1 x2 >= 1;");
    SharedState shared(model);
    ASSERT_TRUE(CadicalEngine::applies_to(shared.shared_model()));
    CadicalEngine engine(shared, 1, {});
    while (!shared.closed()) engine.run(10);
    EXPECT_EQ(shared.best().has_value(), solvable);
    EXPECT_TRUE(!solvable || shared.best()->values == assignment_of("0001"));
  }
}

TEST(CadicalEngine, AgreesWithBruteForceOnRowsThatItCanEncode) {
  Random random(1);
  int encoded = 0;
  for (int round = 0; round < 200; ++round) {
    const Model model = model_of(RandomProblem(random, 7, random.below(15)).text());
    SharedState shared(model);
    if (model.variable_count > 12 || !CadicalEngine::applies_to(shared.shared_model())) continue;
    CadicalEngine engine(shared, 1, {});
    while (!shared.best() && !shared.closed()) engine.run(1000);
    ASSERT_EQ(shared.best().has_value(), brute_force_optimum(model).has_value());
    for (RowId row = 0; shared.best() && row < model.rows.size(); ++row)
      EXPECT_TRUE(model.rows[row].satisfied_by(shared.best()->values));
    encoded += static_cast<int>(model.rows.linear_count() > 0);
  }
  EXPECT_GT(encoded, 20);
}

TEST(CadicalEngine, ItsFirstSolutionFollowsThePhases) {
  const Model model = model_of("h 1 2 3 0\nh 2 3 4 0\nh 3 4 5 0\n1 -1 0\n1 -2 0\n1 -3 0\n1 -4 0\n1 -5 0\n");
  SharedState shared(model);
  CadicalEngine engine(shared, 1, {});
  while (!shared.best()) engine.run(1000);
  EXPECT_LE(shared.best()->cost, 2);  // all true is a solution too
}

}  // namespace
}  // namespace ratchet::testing
