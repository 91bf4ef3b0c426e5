#include "model/integer.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <limits>

namespace ratchet {
namespace {

constexpr std::int64_t kMost = std::numeric_limits<std::int64_t>::max();
constexpr std::int64_t kLeast = std::numeric_limits<std::int64_t>::min();

TEST(Integer, GrowsPastAMachineWord) {
  EXPECT_EQ((Integer(kMost) + 1).to_string(), "9223372036854775808");
  EXPECT_EQ((Integer(kLeast) - 1).to_string(), "-9223372036854775809");
  EXPECT_EQ((-Integer(kLeast)).to_string(), "9223372036854775808");
  EXPECT_EQ((Integer(kLeast) / -1).to_string(), "9223372036854775808");
  EXPECT_EQ((Integer(kMost) * kMost).to_string(), "85070591730234615847396907784232501249");
}

TEST(Integer, ShrinksBack) {
  const Integer back = Integer(kMost) * 4 / 8;
  ASSERT_TRUE(back.fits_int64());
  EXPECT_EQ(back.to_int64(), kMost / 2);
}

TEST(Integer, ComparesAcrossSizes) {
  const Integer huge = Integer(kMost) * 3;
  const std::vector<Integer> rising{-huge - 1, -huge, kLeast, -1, 0, kMost, huge, huge + 1};
  for (std::size_t left = 0; left < rising.size(); ++left) {
    for (std::size_t right = 0; right < rising.size(); ++right) {
      EXPECT_TRUE((rising[left] <=> rising[right]) == (left <=> right)) << left << ' ' << right;
    }
  }
}

TEST(Integer, ParsesDecimalOnly) {
  EXPECT_EQ(Integer::parse("+010"), 10);
  EXPECT_EQ(Integer::parse("-0000000000000000000000000000012345678901234567890123")->to_string(),
            "-12345678901234567890123");
  for (const char* text : {"", "-", "1.5", "0x10", "1 ", "--1"}) EXPECT_FALSE(Integer::parse(text)) << text;
}

TEST(Integer, FindsTheGcd) {
  EXPECT_EQ(gcd(Integer(0), 12), 12);
  EXPECT_EQ(gcd(Integer(kMost) * 6, Integer(kMost) * 4), Integer(kMost) * 2);
}

TEST(Integer, DividesNumbersBeyondADouble) {
  const Integer huge = *Integer::parse(std::string(400, '7'));
  EXPECT_NEAR(ratio(huge * -3, huge * 2), -1.5, 1e-12);
  EXPECT_TRUE(std::isfinite(ratio(huge, 1)));
  EXPECT_EQ(ratio(0, huge), 0);
}

}  // namespace
}  // namespace ratchet
