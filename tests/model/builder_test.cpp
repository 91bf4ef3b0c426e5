#include <gtest/gtest.h>

#include "helpers/problems.hpp"
#include "model/relaxers.hpp"

namespace ratchet::testing {
namespace {

TEST(Lowering, NormalisesARow) {
  // 4 ~x1 + 20 x2 + 6 x3 >= 8, saturated and halved.
  const Model model = model_of("-4 x1 +20 x2 +6 x3 >= 4 ;");
  const Row row = model.rows[0];
  EXPECT_EQ(std::vector(row.literals.begin(), row.literals.end()), (std::vector{x(2), x(3), ~x(1)}));
  EXPECT_EQ((std::vector{row.coefficient(0), row.coefficient(1), row.coefficient(2), row.degree()}),
            (std::vector<Integer>{4, 3, 2, 4}));
}

TEST(Lowering, ChoosesTheWidthRowByRow) {
  const Model model = model_of(
      "5 x1 7 x2 >= 5; 3 x1 3 x2 3 x3 >= 4; 3 x1 2 x2 1 x3 >= 4;"
      "4611686018427387904 x1 4611686018427387903 x2 1 x3 >= 4611686018427387904;");
  std::vector<RowKind> kinds;
  for (RowId row = 0; row < model.rows.size(); ++row) kinds.push_back(model.rows[row].kind);
  EXPECT_EQ(kinds, (std::vector{RowKind::clause, RowKind::cardinality, RowKind::general, RowKind::wide}));
}

TEST(Lowering, GivesOnlyLongerSoftClausesAVariable) {
  const Model model = model_of("3 1 0\n4 1 2 0\n5 0\n0 1 -2 0\n6 2 -2 0\n");
  EXPECT_EQ(model.variable_count, 3);
  EXPECT_EQ(model.objective.offset, 5);
  EXPECT_EQ(find_relaxers(model), std::vector{x(3)});
}

TEST(Lowering, SharesEqualProducts) { EXPECT_EQ(model_of("min: 1 x1 x2 ; 1 x2 x1 x2 1 x1 >= 1 ;").variable_count, 3); }

TEST(Lowering, NeverChargesForASatisfiedSoftConstraint) {
  const Model model = model_of("soft: ; [7] 1 x1 1 x2 != 1 ;");
  for (const char* bits : {"0001", "0011", "1101", "1111"}) {
    Assignment values = assignment_of(bits);
    EXPECT_EQ(evaluate(model, values), 0) << bits;
  }
}

TEST(Relaxers, MustBeAloneAndSufficientAndAvoidable) {
  EXPECT_EQ(find_relaxers(model_of("min: 1 x3; 2 x3 1 x1 1 x2 >= 2;")), std::vector{x(3)});
  EXPECT_EQ(find_relaxers(model_of("min: 2 x1 1 x2; 1 x1 1 x2 >= 1;")), std::vector{x(2)});
  EXPECT_EQ(find_relaxers(model_of("min: 1 x3; 1 x3 1 x1 1 x2 >= 2;")), std::vector{kFalse});
  EXPECT_EQ(find_relaxers(model_of("min: 1 x3; 3 x3 1 x1 1 x2 >= 3;")), std::vector{kFalse});
  EXPECT_EQ(find_relaxers(model_of("min: -1 x2; 1 x1 1 x2 >= 1;")), std::vector{kFalse});
  EXPECT_EQ(find_relaxers(model_of("min: 1 x2; 1 x1 1 x2 >= 1; 1 ~x1 1 x2 >= 1;")), (std::vector{kFalse, kFalse}));
}

// For every assignment to the user's variables, the model's best completion must cost what the problem says, and
// evaluate() must never say anything else.
void expect_faithful(const RandomProblem& problem, const Model& model) {
  std::vector<std::optional<Integer>> least(std::size_t{1} << problem.variable_count());
  for (std::uint64_t bits = 0; bits < std::uint64_t{1} << model.variable_count; ++bits) {
    Assignment values = assignment_of(model.variable_count, bits);
    RowId row = 0;
    while (row < model.rows.size() && model.rows[row].satisfied_by(values)) ++row;
    std::optional<Integer>& cell = least[bits % least.size()];
    if (row == model.rows.size() && (!cell || model.objective.value(values) < *cell))
      cell = model.objective.value(values);
    const std::optional<Integer> evaluated = evaluate(model, values);
    if (evaluated || row == model.rows.size()) {
      ASSERT_EQ(evaluated, problem.cost(values));
    }
  }
  for (std::uint64_t bits = 0; bits < least.size(); ++bits) {
    ASSERT_EQ(least[bits], problem.cost(assignment_of(problem.variable_count(), bits)));
  }
}

TEST(Lowering, AgreesWithBruteForce) {
  Random random(1);
  for (int compared = 0; compared < 1500 && !HasFailure();) {
    const Var variables = 1 + random.below(4);
    const RandomProblem problem(random, variables, random.below(6));
    const Model model = model_of(problem.text());
    if (model.variable_count > 10) continue;
    SCOPED_TRACE(problem.text());
    expect_faithful(problem, model);
    ++compared;
  }
}

}  // namespace
}  // namespace ratchet::testing
