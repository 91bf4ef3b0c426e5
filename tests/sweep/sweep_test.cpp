#include <gtest/gtest.h>

#include "helpers/problems.hpp"
#include "helpers/rounds.hpp"
#include "portfolio/solve.hpp"
#include "sweep/descent.hpp"
#include "sweep/repair.hpp"

namespace ratchet::testing {
namespace {

// Three hard ternary clauses for each variable, which all hold when the even ones are true, and a soft binary one.
Model planted_model(Var variable_count, Random& random) {
  ModelBuilder builder;
  for (Var var = 0; var < variable_count; ++var) builder.new_variable();
  const auto any_literal = [&] { return Lit(random.below(variable_count), random.chance(0.5)); };
  for (Var count = 0; count < 3 * variable_count; ++count) {
    const Var witness = random.below(variable_count);
    builder.add_clause(std::array{Lit(witness, witness % 2 == 1), any_literal(), any_literal()});
    if (count % 3 == 0) builder.add_soft_clause(std::array{any_literal(), any_literal()}, 1 + random.below(100));
  }
  return std::move(builder).finish({});
}

TEST(Sweep, RepairsOnlyToSolutionsAndDescendsWithinThem) {
  Random random(1);
  std::uint64_t repaired = 0;
  for (std::uint64_t round = 0; round < rounds(2000) && !HasFailure(); ++round) {
    const RandomProblem problem(random, 8, random.below(8));
    if (problem.text().find("soft: ;") == std::string::npos && problem.text().find("soft:") != std::string::npos) {
      continue;  // a descent may pass a top cost, which only the exact check sees
    }
    SCOPED_TRACE(problem.text());
    const Model model = model_of(problem.text());
    std::optional<PackedAssignment> values = sweep::repair(model, {}, random, {});
    if (!values) continue;
    ++repaired;
    for (int step = 0; step < 3; ++step, values = sweep::descend(model, *values, random)) {
      const std::optional<Integer> cost = evaluate(model, *values);
      EXPECT_TRUE(cost.has_value());
      EXPECT_EQ(cost, problem.cost(unpack(values->words(), model.variable_count)));
    }
  }
  EXPECT_GT(repaired, rounds(200));
}

TEST(Sweep, GivesUpOnAContradiction) {
  Random random(1);
  EXPECT_FALSE(sweep::repair(model_of("h 1 2 0\nh -1 2 0\nh 1 -2 0\nh -1 -2 0\n"), {}, random, {}).has_value());
}

TEST(Sweep, TakesTheCheapestOfTheVariablesThatNothingNeeds) {
  Random random(1);
  const Model model = model_of("min: +9 x1 +2 x2 +30 x3 ; +1 x1 +1 x2 +1 x3 >= 1 ;");
  PackedAssignment values = sweep::repair(model, {}, random, {}).value_or(PackedAssignment(3));
  EXPECT_EQ(evaluate(model, values), 2);
}

TEST(Sweep, OpensTheDefaultModeOnALargeLooseModel) {
  Random random(2);
  const Model model = planted_model(20'000, random);
  std::vector<Integer> swept;
  Incumbent incumbent(model, [&](const Outcome& now) {
    if (now.finder == "sweep") swept.push_back(now.cost);
  });
  std::string start;
  SolveOptions options{.configuration = {"auto", {"sweep.literals=0", "sweep.start-variables=0"}}, .work_limit = 1};
  options.report = [&](const EngineReport& report) { start = report.details; };
  solve(model, options, incumbent, {});
  ASSERT_GE(swept.size(), 2);
  EXPECT_LT(ratio(swept.back(), swept.front()), 0.85);
  EXPECT_EQ(start, "a solution as it was");
  EXPECT_EQ(incumbent.rejected(), 0);
}

}  // namespace
}  // namespace ratchet::testing
