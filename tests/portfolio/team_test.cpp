#include "portfolio/team.hpp"

#include <gtest/gtest.h>

#include "helpers/formulas.hpp"
#include "helpers/problems.hpp"
#include "helpers/rounds.hpp"

namespace ratchet::testing {
namespace {

TEST(Exchange, PassesSolutionsBoundsAndFixedLiteralsBetweenDesks) {
  const Model model = model_of("min: 2 x1 3 x2; 1 x1 1 x2 >= 1;");
  std::vector<std::string> finders;
  Exchange exchange(model, [&](const Candidate& /*best*/, const std::string& finder) { finders.push_back(finder); });
  Exchange::Desk one(exchange, [] { return "one"; });
  Exchange::Desk other(exchange, [] { return "other"; });
  one.ledger().offer({assignment_of("01"), 3});
  other.ledger().offer({assignment_of("11"), 5});
  one.ledger().fix(~x(2));
  other.ledger().raise_lower_bound(1);
  for (Exchange::Desk* desk : {&one, &other, &one}) desk->trade();
  EXPECT_EQ(finders, std::vector<std::string>{"one"});
  EXPECT_EQ(other.ledger().best()->cost, 3);
  EXPECT_TRUE(other.ledger().is_fixed(~x(2)));
  EXPECT_EQ(one.ledger().lower_bound(), 1);
  EXPECT_FALSE(one.ledger().closed());
}

TEST(Commons, GivesAllWhoAskOneLayout) {
  const Model model = model_of("h 1 2 0\n3 -1 -2 0\n");
  const Commons commons(model);
  const auto implicit = commons.layout(local::View::implicit_y);
  EXPECT_EQ(commons.layout(local::View::implicit_y), implicit);
  EXPECT_NE(commons.layout(local::View::explicit_y), implicit);
}

Outcome solved_by_team(const Model& model, SolveOptions options, Random& random) {
  options.seed = random.below(1000);
  options.threads = 2 + random.below(4);
  Incumbent incumbent(model, [](const Outcome& /*outcome*/) {});
  solve(model, options, incumbent, {});
  EXPECT_EQ(incumbent.rejected(), 0);
  return incumbent.close();
}

TEST(Team, ProvesWhatBruteForceFinds) {
  Random random(11);
  for (std::uint64_t round = 0; round < rounds(100) && !HasFailure(); ++round) {
    const RandomProblem problem(random, 9, 10 + random.below(25));
    SCOPED_TRACE(problem.text());
    const Configuration configuration{round % 2 == 0 ? "auto" : "exact", {"presolve.rounds=0", "pool.idle-steps=5"}};
    const Outcome outcome = solved_by_team(model_of(problem.text()), {.configuration = configuration}, random);
    EXPECT_TRUE(outcome.proved());
    EXPECT_EQ(outcome.has_solution() ? std::optional(outcome.cost) : std::nullopt, problem.optimum());
  }
}

TEST(Team, ParlsWorkersRestartFromThePoolAndReachTheOptimum) {
  Random random(12);
  for (int round = 0; round < 10; ++round) {
    const RandomFormula formula(random, 10, 50);
    if (!formula.optimum()) continue;
    const SolveOptions options{.configuration = {"parls", {"pool.idle-steps=20", "pool.size=3", "weighting=nupbo"}},
                               .work_limit = 300'000};
    EXPECT_EQ(solved_by_team(model_of(formula.text()), options, random).cost, formula.optimum());
  }
}

}  // namespace
}  // namespace ratchet::testing
