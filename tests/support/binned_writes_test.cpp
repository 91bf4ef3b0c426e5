#include "support/binned_writes.hpp"

#include <gtest/gtest.h>

#include "support/random.hpp"

namespace ratchet::testing {
namespace {

TEST(Scatter, PassesOnEveryItemInOrderForItsKey) {
  constexpr std::size_t kLargeTable = std::size_t{33} << 20U;
  for (const std::uint32_t key_count : {1U, 256U, 257U, 1000U, 70'000U}) {
    SCOPED_TRACE(key_count);
    std::vector<std::vector<int>> emitted(key_count);
    std::vector<std::vector<int>> consumed(key_count);
    Random random(key_count);
    const auto produce = [&](auto emit) {
      for (int item = 0; item < 20'000; ++item) {
        const std::uint32_t key = random.chance(0.3) ? key_count - 1 : random.below(key_count);
        emitted[key].push_back(item);
        emit(key, item);
      }
    };
    scatter<int>(key_count, kLargeTable, produce, [&](std::size_t key, int item) { consumed[key].push_back(item); });
    EXPECT_EQ(consumed, emitted);
  }
}

}  // namespace
}  // namespace ratchet::testing
