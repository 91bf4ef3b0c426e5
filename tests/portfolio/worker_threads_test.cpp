#include "portfolio/worker_threads.hpp"

#include <gtest/gtest.h>

#include "helpers/formulas.hpp"
#include "helpers/problems.hpp"
#include "helpers/rounds.hpp"
#include "portfolio/strategy_table.hpp"

namespace ratchet::testing {
namespace {

TEST(Exchange, PassesSolutionsBoundsAndFixedLiteralsBetweenEndpoints) {
  const Model model = model_of("min: 2 x1 3 x2; 1 x1 1 x2 >= 1;");
  std::vector<std::string> finders;
  Exchange exchange(model, [&](const Candidate& /*best*/, const std::string& finder) { finders.push_back(finder); });
  Exchange::Endpoint one(exchange, [] { return "one"; });
  Exchange::Endpoint other(exchange, [] { return "other"; });
  one.shared().offer({assignment_of("01"), 3});
  other.shared().offer({assignment_of("11"), 5});
  one.shared().fix(~x(2));
  other.shared().raise_lower_bound(1);
  for (Exchange::Endpoint* endpoint : {&one, &other, &one}) endpoint->synchronise();
  EXPECT_EQ(finders, std::vector<std::string>{"one"});
  EXPECT_EQ(other.shared().best()->cost, 3);
  EXPECT_TRUE(other.shared().is_fixed(~x(2)));
  EXPECT_EQ(one.shared().lower_bound(), 1);
  EXPECT_FALSE(one.shared().closed());
}

Outcome solved_by_workers(const Model& model, SolveOptions options, Random& random) {
  options.seed = random.below(1000);
  options.threads = 2 + random.below(4);
  Incumbent incumbent(model, [](const Outcome& /*outcome*/) {});
  solve(model, options, incumbent, {});
  EXPECT_EQ(incumbent.rejected(), 0);
  return incumbent.close();
}

TEST(WorkerThreads, ProvesWhatBruteForceFinds) {
  Random random(11);
  for (std::uint64_t round = 0; round < rounds(100) && !HasFailure(); ++round) {
    const RandomProblem problem(random, 9, 10 + random.below(25));
    SCOPED_TRACE(problem.text());
    const Configuration configuration{round % 2 == 0 ? "auto" : "exact", {"presolve.rounds=0", "pool.idle-steps=5"}};
    const Outcome outcome = solved_by_workers(model_of(problem.text()), {.configuration = configuration}, random);
    EXPECT_TRUE(outcome.proved());
    EXPECT_EQ(outcome.has_solution() ? std::optional(outcome.cost) : std::nullopt, problem.optimum());
  }
}

// With one prover, and exchanges this frequent, even a small problem is divided.
Configuration dividing_at_once(std::string_view prover) {
  Configuration configuration{"auto", {"sharing.split-conflicts=0", "sharing.round=300", "cuts.rounds=0"}};
  for (const StrategyRow& row : strategy_table()) {
    const bool runs = row.name == "first" || row.name == prover;
    configuration.overrides.push_back("share." + std::string(row.name) + (runs ? "=1" : "=0"));
  }
  return configuration;
}

TEST(WorkerThreads, CubesLeaveNoSolutionOut) {
  constexpr Var kVertices = 14;
  Random random(13);
  for (const char* prover : {"linear", "totalizer", "branch-and-cut", "branch-and-bound"}) {
    std::atomic<std::uint64_t> divided = 0;
    for (std::uint64_t round = 0; round < rounds(6) && !HasFailure(); ++round) {
      const MaximumCut cut(random, kVertices, 60);
      const Model model = model_of(cut.text());
      SolveOptions options{.configuration = dividing_at_once(prover), .repeatable = true};
      options.notify = [&](const Notice& notice) { divided += notice.text.ends_with("cubes were refuted") ? 1 : 0; };
      const Outcome outcome = solved_by_workers(model, options, random);
      EXPECT_EQ(outcome.status, Status::optimal) << prover;
      EXPECT_EQ(outcome.cost, cut.optimum()) << prover;
    }
    EXPECT_GT(divided, 0) << prover;
  }
}

TEST(WorkerThreads, InLockstepTheyRepeat) {
  Random random(14);
  const Model model = model_of(MaximumCut(random, 150, 800).text());
  const auto run = [&] {
    std::map<std::pair<std::uint32_t, std::string>, std::uint64_t> ticks;
    std::mutex mutex;
    SolveOptions options{
        .configuration = {"auto", {"sharing.round=100000"}}, .threads = 5, .repeatable = true, .work_limit = 5'000'000};
    options.report = [&](const EngineReport& report) {
      const std::scoped_lock lock(mutex);
      ticks[{report.worker, report.name}] = report.ticks;
    };
    Incumbent incumbent(model, [](const Outcome& /*outcome*/) {});
    solve(model, options, incumbent, {});
    const Outcome outcome = incumbent.close();
    return std::tuple(*outcome.values, outcome.lower_bound, ticks);
  };
  EXPECT_TRUE(run() == run());
}

TEST(WorkerThreads, ParlsWorkersRestartFromThePoolAndReachTheOptimum) {
  Random random(12);
  for (int round = 0; round < 10; ++round) {
    const RandomFormula formula(random, 10, 50);
    if (!formula.optimum()) continue;
    const SolveOptions options{.configuration = {"parls", {"pool.idle-steps=20", "pool.size=3", "weighting=nupbo"}},
                               .work_limit = 300'000};
    EXPECT_EQ(solved_by_workers(model_of(formula.text()), options, random).cost, formula.optimum());
  }
}

}  // namespace
}  // namespace ratchet::testing
