#include <gtest/gtest.h>

#include "helpers/rig.hpp"

namespace ratchet::testing {
namespace {

// Row 0 is hard. Rows 1 and 2 are the terms, which cost half and one and a half of the mean.
constexpr const char* kCover = "min: 1 x1 3 x2; 1 x1 1 x2 >= 1;";

Rig rig_of(const std::string& bits, std::vector<std::string> assignments) {
  assignments.emplace_back("view=explicit");
  return {kCover, bits, assignments};
}

TEST(Weighting, NuPboRaisesTheObjectiveOnlyWhereFeasible) {
  Rig rig = rig_of("00", {"weighting=nupbo"});
  rig.weighting->raise();
  EXPECT_EQ(std::pair(rig.weight(0), rig.state.scores().multiplier()), std::pair(2.0, 0.0));
  rig.state.flip(0);
  rig.weighting->raise();
  EXPECT_EQ(std::pair(rig.weight(0), rig.state.scores().multiplier()), std::pair(2.0, 1.0));
  EXPECT_EQ(std::pair(rig.weight(1), rig.weight(2)), std::pair(0.5, 1.5));
}

TEST(Weighting, SpbRaisesTheObjectiveWhereTheCostIsNoBetter) {
  Rig rig = rig_of("10", {"weighting=spb", "weighting.growth=1.5", "weighting.hard-step=28"});
  rig.weighting->raise();
  rig.weighting->raise();
  EXPECT_EQ(rig.state.scores().multiplier(), 1.5 * (1.5 + 1));
  rig.state.flip(0);
  rig.weighting->raise();
  EXPECT_EQ(std::pair(rig.weight(0), rig.state.scores().multiplier()), std::pair(29.0, 3.75));
}

TEST(Weighting, LsPboStopsAtTheGreatestLead) {
  Rig rig = rig_of("10", {"weighting=ls-pbo", "weighting.lead=10"});
  for (int round = 0; round < 50; ++round) rig.weighting->raise();
  // w(objective) = 6 is the first at which w * mean cost - mean row weight = 2w - 1 passes 10.
  EXPECT_EQ(rig.score(x(2)), -6 * 3);
}

TEST(Weighting, DelayedRowsWaitForDegreeOverMeanCoefficient) {
  Rig rig("1 x1 1 x2 1 x3 1 x4 >= 3;", "0000", {"weighting=ls-pbo", "weighting.delayed=on"});
  for (const double expected : {1, 1, 1, 2, 2, 2, 2, 3}) {
    rig.weighting->raise();
    EXPECT_EQ(rig.weight(0), expected);
  }
}

TEST(Weighting, SatLikeWaitsForASolutionAndCapsTerms) {
  Rig rig = rig_of("00", {"weighting=satlike", "weighting.term-cap=3"});
  EXPECT_EQ(rig.state.scores().multiplier(), 0);
  rig.state.flip(0);
  for (int round = 0; round < 10; ++round) rig.weighting->raise();
  EXPECT_EQ(rig.state.scores().multiplier(), 1);
  EXPECT_EQ(std::pair(rig.weight(1), rig.weight(2)), std::pair(4.0, 3.0));

  rig.settings.weighting.term_smoothing = 1;
  for (int round = 0; round < 10; ++round) rig.weighting->raise();
  EXPECT_EQ(std::pair(rig.weight(1), rig.weight(2)), std::pair(4.0, 1.0));
}

TEST(Weighting, NuWlsRaisesTermsFromZeroToAboveTheirCost) {
  Rig rig = rig_of("01", {"weighting=nuwls", "weighting.term-mean=10", "weighting.term-cap=2"});
  EXPECT_EQ(rig.weight(2), 0);
  for (int round = 0; round < 50; ++round) rig.weighting->raise();
  EXPECT_EQ(std::pair(rig.weight(1), rig.weight(2)), std::pair(0.0, 17.0));
}

TEST(Weighting, TheDynamicRatioFollowsFeasibility) {
  Rig rig = rig_of("10", {"weighting.objective-start=8", "ratio.period=2", "ratio.factor=2"});
  const auto period = [&] {
    rig.weighting->note_step();
    rig.weighting->note_step();
    return rig.state.scores().multiplier();
  };
  EXPECT_EQ(period(), 16);
  rig.state.flip(0);
  EXPECT_EQ(period(), 8);
  EXPECT_EQ(period(), 4);
}

TEST(Weighting, RescalesBeforeAnythingOverflows) {
  Rig rig = rig_of("00", {"weighting.hard-step=1000", "weighting.objective-start=64"});
  const local::Weight step = 1000 * local::kUnitWeight;
  for (local::Weight round = 0; round < 2 * rig.state.weight_limit() / step; ++round) {
    rig.weighting->raise();
    ASSERT_LE(rig.state.weight(0), rig.state.weight_limit());
  }
  EXPECT_LT(rig.state.scores().multiplier(), 64);
}

}  // namespace
}  // namespace ratchet::testing
