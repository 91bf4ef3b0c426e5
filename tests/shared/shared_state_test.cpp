#include "shared/shared_state.hpp"

#include <gtest/gtest.h>

#include "helpers/problems.hpp"

namespace ratchet::testing {
namespace {

TEST(SharedState, ClampsItsBoundToTheBestCost) {
  const Model model = model_of("min: 2 x1 3 x2; 1 x1 1 x2 >= 1;");
  SharedState shared(model);
  EXPECT_TRUE(shared.offer({assignment_of("01"), 3}));
  EXPECT_FALSE(shared.offer({assignment_of("11"), 5}));
  shared.raise_lower_bound(2);
  EXPECT_FALSE(shared.closed());
  shared.raise_lower_bound(9);
  EXPECT_EQ(shared.lower_bound(), 3);
  EXPECT_TRUE(shared.closed());
}

TEST(SharedState, MeasuresALagAgainstTheBestCostIfTheOffsetIsFarBelow) {
  const Model model = model_of("min: -99 x1 -1000000 x2; 1 ~x2 >= 1;");
  SharedState shared(model);
  shared.offer({assignment_of("10"), -99});
  EXPECT_EQ(shared.standing_of(-99), 1);
  EXPECT_DOUBLE_EQ(shared.standing_of(-97), 0.5);
}

}  // namespace
}  // namespace ratchet::testing
