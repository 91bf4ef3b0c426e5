#include "support/parameters.hpp"

#include <gtest/gtest.h>

namespace ratchet {
namespace {

enum class Colour { red, green };

class Parameters : public ::testing::Test {
 protected:
  Parameters() {
    table.flag(flag, "flag", true, "");
    table.count(count, "count", 5, 1, 1e6, "");
    table.real(real, "real", 0.5, 0, 1, "");
    table.choice(colour, "colour", {"red", "green"}, "");
  }

  bool flag = false;
  std::uint32_t count = 0;
  double real = 0;
  Colour colour = Colour::green;
  ParameterTable table;
};

TEST_F(Parameters, DeclaringSetsTheDefault) {
  EXPECT_EQ(std::tuple(flag, count, real, colour), std::tuple(true, 5, 0.5, Colour::red));
}

TEST_F(Parameters, SetsEachKind) {
  for (const char* assignment : {"flag=off", "count=1e3", "real=0.25", "colour=green"}) table.set(assignment);
  EXPECT_EQ(std::tuple(flag, count, real, colour), std::tuple(false, 1000, 0.25, Colour::green));
}

TEST_F(Parameters, RefusesWhatIsNoValueInRange) {
  for (const char* assignment :
       {"flag", "flag=1", "count=0", "count=1.5", "count=2x", "count=", "real=nan", "real=2", "colour=blue", "nil=1"}) {
    EXPECT_THROW(table.set(assignment), std::invalid_argument) << assignment;
  }
  EXPECT_EQ(std::tuple(flag, count, real, colour), std::tuple(true, 5, 0.5, Colour::red));
}

}  // namespace
}  // namespace ratchet
