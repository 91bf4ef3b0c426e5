#include "support/tick_bandit.hpp"

#include <gtest/gtest.h>

#include <array>

namespace ratchet::testing {
namespace {

// How often the second of two equal arms runs in 1000 turns, if it alone gains this much in each.
int turns_of_the_gainer(const TickBandit::Policy& policy, double gain) {
  TickBandit shares(policy, 2);
  int turns = 0;
  for (int turn = 0; turn < 1000; ++turn) {
    const std::size_t arm = shares.next();
    shares.record(arm, 100, arm == 1 ? gain : 0);
    turns += static_cast<int>(arm);
  }
  return turns;
}

TEST(TickBandit, RewardsGainsAboveTheFloor) {
  EXPECT_EQ(turns_of_the_gainer({.reward = 3}, 0), 500);
  EXPECT_NEAR(turns_of_the_gainer({.reward = 3}, 0.01), 800, 10);
}

TEST(TickBandit, HardlyRewardsNegligibleGains) {
  EXPECT_NEAR(turns_of_the_gainer({.reward = 3, .negligible_gain = 0.03}, 1e-7), 500, 10);
}

TEST(TickBandit, WaitingEarnsNoCredit) {
  TickBandit shares({}, 2);
  for (int turn = 0; turn < 100; ++turn) shares.record(*shares.next([](std::size_t arm) { return arm == 0; }), 100, 0);
  std::array<int, 2> turns{};
  for (int turn = 0; turn < 10; ++turn) {
    const std::size_t arm = shares.next();
    shares.record(arm, 100, 0);
    ++turns.at(arm);
  }
  EXPECT_EQ(turns[0], 5);
}

}  // namespace
}  // namespace ratchet::testing
