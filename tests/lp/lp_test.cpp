#include <gtest/gtest.h>

#include <cmath>

#include "helpers/problems.hpp"
#include "lp/dual_bound.hpp"
#include "lp/linear_program.hpp"

namespace ratchet::testing {
namespace {

TEST(DualBound, HoldsForEverySolutionWhateverTheMultipliers) {
  Random random(1);
  for (int round = 0; round < 500 && !HasFailure(); ++round) {
    Model model = model_of(RandomProblem(random, 5, random.below(6)).text());
    model.relaxations.clear();  // so that evaluate() changes no value
    std::vector<double> multipliers;
    for (RowId row = 0; row < model.rows.size(); ++row) {
      multipliers.push_back(random.pick(std::array{0.0, -1.0, 0.37, 3.0, 1e15, 1e300, std::nan("")}));
    }
    const ScaledObjective bound = lp::dual_bound(model.rows, model.objective, multipliers);
    for (int sample = 0; sample < 200; ++sample) {
      Assignment values = random_assignment(model.variable_count, random);
      const std::optional<Integer> cost = evaluate(model, values);
      EXPECT_TRUE(!cost || (bound.objective.value(values) <= *cost * bound.scale && bound.lower_bound() <= *cost));
    }
  }
}

TEST(LinearProgram, JoinsTheSidesOfAnEqualityAndTheBitsOfAnInteger) {
  const lp::LinearProgram program(model_of("min: 1 x1 2 x2 4 x3 1 x4; 3 x1 6 x2 12 x3 -7 x4 = 8;"), true);
  EXPECT_EQ(program.row_count(), 1);
  EXPECT_EQ(program.row_lower, program.row_upper);
  EXPECT_EQ(program.column_upper, (std::vector<double>{7, 1}));
  EXPECT_EQ(program.rounded(std::array{4.9, 0.9}), assignment_of("1011"));
}

}  // namespace
}  // namespace ratchet::testing
