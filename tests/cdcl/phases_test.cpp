#include "cdcl/phases.hpp"

#include <gtest/gtest.h>

#include "helpers/defaults.hpp"
#include "helpers/problems.hpp"

namespace ratchet::testing {
namespace {

TEST(Rtorc, MeasuresTheConflictIntensityOfThePapersExample) {
  const Model model = model_of("min: 1 x1 1 x2 1 x3 1 x4 1 x5; 1 x1 3 x2 5 x3 3 x6 >= 6; 1 x4 1 x5 >= 1;");
  EXPECT_DOUBLE_EQ(cdcl::potential_conflict_intensity(model), 5.0 / 12);
  EXPECT_EQ(cdcl::potential_conflict_intensity(model_of("min: 1 x1; 1 x1 1 x2 >= 1; 1 x2 1 x3 >= 1;")), 0);
}

TEST(Rtorc, IsOptimisticOnlyAboutTermsThatConflictLessThanMost) {
  const Model model = model_of("min: 1 x1 1 x2; 1 x1 1 x3 >= 1; 1 x2 1 x3 >= 1;");
  cdcl::Rtorc rtorc(model, defaults_with<cdcl::Settings>().rtorc);
  cdcl::Trail trail;
  trail.grow(3);
  for (const Lit lit : {~x(1), ~x(3)}) trail.assign(lit, {});
  rtorc.note_conflict(std::array{x(1), x(3)}, trail);
  EXPECT_EQ(rtorc.phase(x(1)), x(1));
  EXPECT_EQ(rtorc.phase(x(2)), ~x(2));
  EXPECT_EQ(rtorc.phase(x(3)), x(3));
}

TEST(Rtorc, StaysOutWhereTheRowsForceTermsToBeTrue) {
  EXPECT_FALSE(
      cdcl::Rtorc(model_of("min: 1 x1 1 x2; 1 x1 1 x2 >= 1;"), defaults_with<cdcl::Settings>().rtorc).active());
}

TEST(Rlrp, UpdatesPreferencesByThePapersEquations) {
  cdcl::Rlrp rlrp(defaults_with<cdcl::Settings>().rlrp);
  rlrp.learn(assignment_of("11"));
  const double before = rlrp.chance_of_true(0);
  rlrp.learn(assignment_of("10"));
  EXPECT_DOUBLE_EQ(rlrp.chance_of_true(0), 0.4 + 0.6 * before);
  EXPECT_DOUBLE_EQ(rlrp.chance_of_true(1), 0.6 * 0.8 * before);
  Random random(1);
  EXPECT_EQ(rlrp.phase(0, random), x(1));
  EXPECT_EQ(rlrp.phase(1, random), ~x(2));
}

TEST(Phases, RephasingRewritesTheSavedPhasesOnlyWithRlrp) {
  for (const bool enabled : {false, true}) {
    const auto settings = defaults_with<cdcl::Settings>({enabled ? "rlrp=on" : "rlrp=off"});
    cdcl::Phases phases(settings, 1);
    phases.grow(1);
    phases.follow_new_best(assignment_of("1"));
    if (phases.rephase_due()) phases.rephase();
    EXPECT_EQ(phases.pick(0, true), x(1) ^ !enabled);
  }
}

}  // namespace
}  // namespace ratchet::testing
