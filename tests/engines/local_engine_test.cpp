#include "engines/local_engine.hpp"

#include <gtest/gtest.h>

#include "helpers/rig.hpp"

namespace ratchet::testing {
namespace {

// The first search cannot satisfy "x1 or x2", because its rows never gain weight and its objective outweighs them.
std::vector<LocalEngine::Report> race(const RaceSettings& settings) {
  const Model model = model_of("h 1 2 0\nh 3 4 0\nh 1 3 0\nh 2 4 0\n1 -1 0\n1 -2 0\n1 -3 0\n1 -4 0\n");
  const local::Settings stuck =
      settings_of({"hydeci=off", "weighting.hard-step=0", "weighting.objective-start=100", "pick.greedy-noise=0"});
  Ledger ledger(model, [&](Candidate best) { EXPECT_EQ(evaluate(model, best.values), best.cost); });
  LocalEngine engine(ledger, {stuck, settings_of({})}, settings, 1);
  for (std::uint64_t ticks = 0; ticks < 150'000'000;) ticks += engine.run(1'000'000);
  EXPECT_EQ(ledger.best()->cost, 2);
  return engine.reports();
}

TEST(LocalEngine, GivesTheLeaderMoreTime) {
  const auto reports = race({.falloff = 0.1, .width = 2});
  EXPECT_FALSE(reports[0].cost);
  EXPECT_GT(reports[1].statistics.ticks, 2 * reports[0].statistics.ticks);
}

TEST(LocalEngine, SharesTimeEquallyWithoutFalloff) {
  const auto reports = race({.falloff = 1, .width = 2});
  EXPECT_LT(reports[1].statistics.ticks, 2 * reports[0].statistics.ticks);
}

}  // namespace
}  // namespace ratchet::testing
