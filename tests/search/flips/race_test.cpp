#include "search/local/flips/race.hpp"

#include <gtest/gtest.h>

#include "helpers/kernel_fixture.hpp"

namespace ratchet::testing {
namespace {

using local_search::Race;
using local_search::RaceSettings;

// The first search cannot satisfy "x1 or x2", because its rows never gain weight and its objective outweighs them.
std::vector<Race::Report> race(const RaceSettings& settings) {
  const Model model = model_of("h 1 2 0\nh 3 4 0\nh 1 3 0\nh 2 4 0\n1 -1 0\n1 -2 0\n1 -3 0\n1 -4 0\n");
  const local_search::SearchSettings stuck =
      settings_of({"hydeci=off", "weighting.hard-step=0", "weighting.objective-start=100", "pick.greedy-noise=0"});
  SharedState shared(model, [&](Candidate best) { EXPECT_EQ(evaluate(model, best.values), best.cost); });
  Race searches(shared, {stuck, settings_of({})}, settings, 1);
  for (std::uint64_t ticks = 0; ticks < 150'000'000;) ticks += searches.run(1'000'000);
  EXPECT_EQ(shared.best()->cost, 2);
  return searches.reports();
}

TEST(Race, GivesTheLeaderMoreTime) {
  const auto reports = race({.falloff = 0.1, .width = 2});
  EXPECT_FALSE(reports[0].cost);
  EXPECT_GT(reports[1].statistics.ticks, 2 * reports[0].statistics.ticks);
}

TEST(Race, SharesTimeEquallyWithoutFalloff) {
  const auto reports = race({.falloff = 1, .width = 2});
  EXPECT_LT(reports[1].statistics.ticks, 2 * reports[0].statistics.ticks);
}

// Another strategy finds the optimum just after the search's start, which pays for every term.
Race::Report after_a_far_better_solution(std::uint32_t catch_up_literals) {
  const Model model = model_of("h 1 2 0\nh 3 4 0\n1 1 0\n1 2 0\n1 3 0\n1 4 0\n9 -1 0\n9 -3 0\n");
  SharedState shared(model);
  const std::vector start{x(1), ~x(2), x(3), ~x(4)};
  Race race(shared, {settings_of({})},
            {.falloff = 1, .width = 1, .catches_up = true, .catch_up_literals = catch_up_literals}, 1,
            {.start = start});
  race.run(0);
  shared.offer(shared.complete(assignment_of("0101")));
  race.run(1000);
  return race.reports().front();
}

TEST(Race, CatchesUpOnALargeModelWithoutClaimingTheCost) {
  EXPECT_EQ(after_a_far_better_solution(0).cost, 20);
  EXPECT_EQ(after_a_far_better_solution(1000).cost, 2);
}

}  // namespace
}  // namespace ratchet::testing
