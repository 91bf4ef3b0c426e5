#include "portfolio/incumbent.hpp"

#include <gtest/gtest.h>

#include "helpers/problems.hpp"

namespace ratchet::testing {
namespace {

class IncumbentTest : public ::testing::Test {
 protected:
  Model model = model_of("min: 2 x1 3 x2; 1 x1 1 x2 >= 1; 1 x1 1 x2 >= 1;");
  std::vector<Integer> told;
  Incumbent incumbent{model, [this](const Outcome& outcome) { told.push_back(outcome.cost); }};
};

TEST_F(IncumbentTest, TellsOnlyCheckedImprovements) {
  for (const char* bits : {"00", "01", "11", "01", "00", "10"}) {
    incumbent.offer(assignment_of(bits), "test");
    incumbent.check();
  }
  EXPECT_EQ(told, (std::vector<Integer>{3, 2}));
  EXPECT_EQ(incumbent.rejected(), 2);
  EXPECT_EQ(*incumbent.close().values, assignment_of("10"));
}

TEST_F(IncumbentTest, ClosingChecksWhatWaitsAndThenIsFinal) {
  incumbent.offer(assignment_of("01"), "test");
  EXPECT_TRUE(told.empty());
  EXPECT_EQ(incumbent.close().status, Status::satisfiable);
  incumbent.offer(assignment_of("10"), "test");
  EXPECT_EQ(incumbent.check(), 3);
  EXPECT_EQ(told, std::vector<Integer>{3});
}

TEST_F(IncumbentTest, ClosesWithTheBetterSolutionThatStillWaits) {
  incumbent.offer(assignment_of("01"), "test");
  incumbent.check();
  incumbent.offer(assignment_of("10"), "test");
  EXPECT_EQ(incumbent.close().cost, 2);
}

TEST_F(IncumbentTest, IsOptimalAtTheLowerBound) {
  incumbent.offer(assignment_of("10"), "test");
  incumbent.raise_lower_bound(2);
  EXPECT_EQ(incumbent.close().status, Status::optimal);
}

}  // namespace
}  // namespace ratchet::testing
