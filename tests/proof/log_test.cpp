#include "proof/log.hpp"

#include <gtest/gtest.h>

namespace ratchet::proof {
namespace {

// The search may take a long row for a cost, and go on below a solution by steps that do not follow from the formula.
TEST(ProofLog, TakesNoMoreStepsOnceADecisionProblemHasASolution) {
  Log log("/dev/null", {.names = {}, .provenance = {}, .has_objective = false});
  log.bound_by(1);
  EXPECT_GT(log.add("rup >= 0;\n"), log.trivial());
  log.bound_by(0);
  EXPECT_EQ(log.add("rup >= 1;\n"), log.trivial());
}

}  // namespace
}  // namespace ratchet::proof
