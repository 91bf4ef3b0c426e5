#include "presolve/presolve.hpp"

#include <gtest/gtest.h>

#include "helpers/problems.hpp"

namespace ratchet::testing {
namespace {

Presolved presolved(const std::string& text) {
  return presolve(model_of(text), {.rounds = 8, .merge_switches = true}).value();
}

TEST(Presolve, PropagatesUnitsThroughLinearRows) {
  const Presolved result = presolved("min: 1 x1 2 x2 4 x3 8 x4; 1 x1 >= 1; 3 ~x1 2 x2 2 x3 1 x4 >= 4;");
  EXPECT_EQ(result.model.variable_count, 0);
  EXPECT_EQ(result.model.objective.offset, 7);
  EXPECT_EQ(result.postsolve.pull_back(Assignment()), assignment_of("1110"));
}

TEST(Presolve, IsLeftOutOfACostlyModelWithoutShortRowsOrPureLiterals) {
  const std::string rows = "h 1 2 3 0\nh -1 -2 -3 0\n";
  const auto is_worth = [](const std::string& text, std::uint32_t costly_literals) {
    return is_worth_presolving(model_of(text), {.costly_literals = costly_literals});
  };
  EXPECT_TRUE(is_worth(rows, 6));
  EXPECT_FALSE(is_worth(rows, 5));
  EXPECT_FALSE(is_worth(rows + "h 1 2 4 0\n3 -4 0\n", 5));
  for (const char* more : {"h 0\n", "h 1 0\n", "h 1 -2 0\n", "h 1 2 4 0\n"})
    EXPECT_TRUE(is_worth(rows + more, 5)) << more;
}

TEST(Presolve, FindsContradictions) {
  EXPECT_FALSE(presolve(model_of("h 1 0\nh -1 2 0\nh -2 0\n"), {.rounds = 8}));
  EXPECT_FALSE(presolve(model_of("h 1 2 0\nh -1 -2 0\nh 1 -2 0\nh -1 2 0\n"), {.rounds = 8}));
  EXPECT_FALSE(presolve(model_of("h 0\n"), {.rounds = 0}));
}

TEST(Presolve, MergesEquivalentLiterals) {
  const Presolved result =
      presolved("h 1 2 0\nh -2 3 0\nh -3 -1 0\nh 1 4 5 0\nh -1 -4 -5 0\n5 4 0\n5 5 0\n2 1 0\n1 2 0\n");
  ASSERT_EQ(result.model.variable_count, 3);
  EXPECT_EQ(result.postsolve.pull_back(assignment_of("010")), assignment_of("01110"));
}

TEST(Presolve, MergesDuplicateRowsAndTheirWeights) {
  const Model model = presolved("h 1 2 3 0\nh 3 1 2 0\n2 -1 -2 -3 0\n5 -3 -2 -1 0\n").model;
  EXPECT_EQ(model.rows.size(), 2);
  ASSERT_EQ(model.objective.terms.size(), 1);
  EXPECT_EQ(model.objective.terms[0].coefficient, 7);
}

TEST(Presolve, FixesPureAndDominatedObjectiveLiterals) {
  // 1 covers only what the cheaper 2 covers, and 5 covers nothing.
  const Presolved result = presolved("h 1 2 3 0\nh 2 4 0\nh 3 4 0\n3 -1 0\n2 -2 0\n4 -3 0\n4 -4 0\n1 -5 0\n");
  EXPECT_EQ(result.postsolve.push_forward(x(1)), kFalse);
  EXPECT_EQ(result.postsolve.push_forward(x(5)), kFalse);
  EXPECT_EQ(result.model.variable_count, 3);
}

void expect_solutions_pull_back(const Model& original, const Presolved& result) {
  for (std::uint64_t bits = 0; bits < std::uint64_t{1} << result.model.variable_count; ++bits) {
    Assignment values = assignment_of(result.model.variable_count, bits);
    const std::optional<Integer> cost = evaluate(result.model, values);
    if (!cost) continue;
    Assignment pulled = result.postsolve.pull_back(values);
    const std::optional<Integer> true_cost = evaluate(original, pulled);
    ASSERT_TRUE(true_cost && *true_cost <= *cost);
  }
}

TEST(Presolve, KeepsTheOptimumAndTheWayBack) {
  Random random(2);
  for (int compared = 0; compared < 4000 && !HasFailure();) {
    const Var variables = 2 + random.below(6);
    const RandomProblem problem(random, variables, random.below(14));
    SCOPED_TRACE(problem.text());
    const Model model = model_of(problem.text());
    const std::optional<Presolved> result = presolve(model, {.rounds = 1 + random.below(4), .merge_switches = true});
    if (result && result->model.variable_count > 10) continue;
    EXPECT_EQ(result ? brute_force_optimum(result->model) : std::nullopt, problem.optimum());
    if (result) expect_solutions_pull_back(model, *result);
    ++compared;
  }
}

}  // namespace
}  // namespace ratchet::testing
