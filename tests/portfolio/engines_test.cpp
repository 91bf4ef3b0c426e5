#include <gtest/gtest.h>

#include "helpers/formulas.hpp"
#include "helpers/problems.hpp"
#include "portfolio/make_scheduler.hpp"

namespace ratchet::testing {
namespace {

// The cost that one engine reaches from the first solution. All that it offers must be as it says.
std::optional<Integer> improve_by(const std::string& engine, const Model& model, const Integer& optimum) {
  SharedState shared(model, [&](Candidate best) {
    EXPECT_EQ(model.objective.value(best.values), best.cost);
    EXPECT_TRUE(evaluate(model, best.values));
  });
  const Configuration configuration{"local", {"share.local=0", "share.first=1", engine + "=1", "lns.ticks=1e5"}};
  const WorkerSetup setup{.seed = 1, .settings = configuration.resolve({})};
  Scheduler scheduler = make_scheduler(shared, setup, UINT64_MAX, {}, {});
  while (scheduler.ticks() < 3'000'000 && !(shared.best() && shared.best()->cost == optimum) && scheduler.run(10'000))
    continue;
  return shared.best()->cost;
}

TEST(Engines, EachImproverAloneReachesMostSmallOptima) {
  for (const std::string engine : {"share.linear", "share.cores", "share.polish", "share.annealing", "share.lns"}) {
    Random random(1);
    int missed = 0;
    for (int round = 0; round < 30; ++round) {
      const RandomFormula formula(random, 10, 50);
      if (formula.optimum() && improve_by(engine, model_of(formula.text()), *formula.optimum()) != formula.optimum())
        ++missed;
    }
    EXPECT_LE(missed, 3) << engine;
  }
}

}  // namespace
}  // namespace ratchet::testing
