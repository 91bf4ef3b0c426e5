#include "portfolio/component_search.hpp"

#include <gtest/gtest.h>

#include "helpers/formulas.hpp"
#include "helpers/problems.hpp"
#include "helpers/rounds.hpp"
#include "helpers/search_fixture.hpp"
#include "portfolio/solve.hpp"

namespace ratchet::testing {
namespace {

// Cuts of graphs that share no vertex.
struct SeparateCuts {
  static constexpr std::uint32_t kVertices = 9;

  SeparateCuts(Random& random, std::uint32_t graphs) {
    for (std::uint32_t graph = 0; graph < graphs; ++graph) {
      const MaximumCut cut(random, kVertices, 25);
      text += cut.text(1 + graph * kVertices);
      optimum += cut.optimum();
    }
  }

  std::string text;
  Integer optimum;
};

TEST(ComponentSearch, ProvesWhatBruteForceFindsWithAnyNumberOfPartsAndWorkers) {
  Random random(1);
  for (std::uint64_t round = 0; round < rounds(12) && !HasFailure(); ++round) {
    const SeparateCuts cuts(random, round % 4 == 0 ? 20 : 2 + random.below(4));
    const Model model = model_of(cuts.text);
    const SolveOptions options{.configuration = {"auto", {"share.components=1000"}},
                               .threads = 1 + random.below(4),
                               .repeatable = round % 2 == 0};
    Incumbent incumbent(model, [](const Outcome& /*outcome*/) {});
    solve(model, options, incumbent, {});
    EXPECT_EQ(incumbent.rejected(), 0);
    const Outcome outcome = incumbent.close();
    EXPECT_EQ(outcome.status, Status::optimal);
    EXPECT_EQ(outcome.cost, cuts.optimum);
  }
}

TEST(ComponentSearch, KeepsThePartsInWhichANewSolutionIsWorse) {
  SearchFixture search(model_of("min: 1 x1 2 x2 1 x3 9 x4; 1 x1 1 x2 >= 1; 1 x3 1 x4 >= 1;"),
                       {"components.fewest-variables=1", "share.local=0"});
  ComponentSearch strategy(search.context);
  for (const char* values : {"1001", "0110"}) {
    search.shared.offer(search.shared.complete(assignment_of(values)));
    strategy.run(1);
  }
  EXPECT_EQ(search.shared.best()->cost, 2);
}

TEST(ComponentSearch, AWorkerBeginsWithItsOwnPartAndThenHelps) {
  Random random(2);
  const SeparateCuts cuts(random, 3);
  SearchFixture search(model_of(cuts.text), {"share.local=0", "share.linear=1"});
  search.setup.worker = 1;
  search.setup.workers = 3;
  search.shared.offer(search.shared.complete(Assignment(search.model.variable_count)));
  ComponentSearch strategy(search.context);
  search.run_until(strategy, 100'000, [&] { return !search.shared.component_bounds().empty(); });
  ASSERT_EQ(search.shared.component_bounds().size(), 2);
  EXPECT_EQ(search.shared.component_bounds().front().cost, 0);
  search.run_to_the_end(strategy, 100'000);
  EXPECT_EQ(search.shared.best()->cost, cuts.optimum);
}

}  // namespace
}  // namespace ratchet::testing
