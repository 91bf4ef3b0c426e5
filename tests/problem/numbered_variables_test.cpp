#include "problem/numbered_variables.hpp"

#include <gtest/gtest.h>

#include <map>

#include "support/random.hpp"

namespace ratchet::testing {
namespace {

TEST(NumberedVariables, KeepsEachNumberWhileTheTableGrowsOverIt) {
  ModelBuilder builder;
  NumberedVariables variables(builder);
  std::map<std::uint32_t, Var> expected;
  Random random(1);
  for (int count = 0; count < 60'000; ++count) {
    const std::uint32_t number = 50 * random.below(count % 100 == 0 ? 40'000'000 : 80'000);
    const Var var = expected.try_emplace(number, expected.size()).first->second;
    ASSERT_EQ(variables[number], var);
  }
  NumberedVariables::Listing listing;
  for (const auto& [number, var] : expected) {
    listing.numbers.push_back(number);
    listing.variables.push_back(var);
  }
  EXPECT_EQ(variables.listing().numbers, listing.numbers);
  EXPECT_EQ(variables.listing().variables, listing.variables);
}

TEST(NumberedVariables, KeepsNumbersApartThatCameInOrderOnlyAtFirst) {
  ModelBuilder builder;
  NumberedVariables variables(builder);
  const auto look_up = [&](std::vector<std::uint32_t> numbers) {
    for (std::uint32_t& number : numbers) number = variables[number];
    return numbers;
  };
  EXPECT_EQ(look_up({1, 2, 4, 3, 5, 0}), (std::vector<Var>{0, 1, 2, 3, 4, 5}));
  EXPECT_EQ(look_up({0, 1, 2, 3, 4, 5}), (std::vector<Var>{5, 0, 1, 3, 2, 4}));
}

}  // namespace
}  // namespace ratchet::testing
