#include "portfolio/proving_focus.hpp"

#include <gtest/gtest.h>

#include "helpers/problems.hpp"

namespace ratchet::testing {
namespace {

TEST(ProvingFocus, GrowsWhileTheCostStandsStillAndMoreNearTheBound) {
  constexpr std::uint64_t kLate = 100'000'000'000;
  const Model model = model_of("min: 100 x1 99 x2 98 x3; 1 x1 1 x2 1 x3 >= 1;");
  SharedState shared(model);
  ProvingFocus focus(shared, {.far = 3, .near = 20});
  const double without_a_solution = focus.factor(500'000'000);
  shared.offer({assignment_of("100"), 100});
  focus.observe(0);
  EXPECT_LT(without_a_solution, 1.1);
  EXPECT_GT(focus.factor(500'000'000), 3);
  EXPECT_NEAR(focus.factor(1000), 1, 0.01);
  EXPECT_NEAR(focus.factor(kLate), 4, 0.01);
  shared.raise_lower_bound(98);
  EXPECT_GT(focus.factor(kLate), 20);
  shared.offer({assignment_of("010"), 99});
  focus.observe(kLate);
  EXPECT_EQ(focus.factor(kLate), 1);
}

}  // namespace
}  // namespace ratchet::testing
