#include "cdcl/learning_budget.hpp"

#include <gtest/gtest.h>

namespace ratchet::testing {
namespace {

TEST(LearningBudget, SettlesOnceNearWhatWasUsedAndStillGrows) {
  cdcl::LearningBudget budget(80'000);
  budget.note_use(16'000);
  budget.note_use(9'000);
  budget.settle();
  EXPECT_EQ(budget.size(), 18'000);
  budget.note_exceeded();
  budget.settle();
  EXPECT_GT(budget.size(), 18'000);
}

TEST(LearningBudget, LeavesRoomForASolverThatHasHardlyRun) {
  cdcl::LearningBudget budget(80'000);
  budget.settle();
  EXPECT_EQ(budget.size(), 10'000);
}

}  // namespace
}  // namespace ratchet::testing
