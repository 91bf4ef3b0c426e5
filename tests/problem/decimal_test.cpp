#include "problem/decimal.hpp"

#include <gtest/gtest.h>

namespace ratchet::testing {
namespace {

TEST(Decimal, ParsesAndPrintsExactly) {
  for (const auto& [text, plain] :
       std::vector<std::pair<std::string, std::string>>{{"1.000000000000e+00", "1"},
                                                        {"-.50", "-0.5"},
                                                        {"+12.", "12"},
                                                        {"-0.0", "0"},
                                                        {"1200E-3", "1.2"},
                                                        {"25e-4", "0.0025"},
                                                        {"9007199254740993.1e1", "90071992547409931"},
                                                        {"1e22", "10000000000000000000000"}}) {
    EXPECT_EQ(Decimal::parse(text)->to_string(), plain);
  }
  for (const char* text : {"", ".", "e1", "1e", "1.2.3", ".-5", "1e401", "1e-401", "0x1", "nan", "1 "}) {
    EXPECT_FALSE(Decimal::parse(text)) << text;
  }
}

TEST(Decimal, RoundsInTheDirectionAskedFor) {
  const Decimal value{-125, 2};
  EXPECT_EQ(std::tuple(value.floor(), value.ceiling(), value.floor(1), value.floor(3)), std::tuple(-2, -1, -13, -1250));
  EXPECT_EQ(floor_of_quotient(value, {5, 1}), -3);
  EXPECT_EQ(floor_of_quotient(value, {-5, 1}), 2);
  EXPECT_TRUE((Decimal{1, 1} + Decimal{20, 2} == Decimal{3, 1}));
}

}  // namespace
}  // namespace ratchet::testing
