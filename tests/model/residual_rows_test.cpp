#include "model/residual_rows.hpp"

#include <gtest/gtest.h>

#include "helpers/problems.hpp"

namespace ratchet::testing {
namespace {

using Tightness = ResidualRows::Tightness;

// Examples 1 and 2 of Chen, Lei and Lu.
TEST(ResidualRows, KnowsUnitAndBinaryRows) {
  const Model model = model_of("2 x1 >= 1; 3 x1 1 x2 1 x3 >= 4; 2 x1 1 x2 1 x3 >= 2; 1 x1 1 x2 1 x3 >= 1;");
  ResidualRows residual(model.rows, model.variable_count);
  EXPECT_EQ(residual.tightness(0), Tightness::unit);
  EXPECT_EQ(residual.tightness(1), Tightness::unit);
  EXPECT_EQ(residual.heaviest_free(1).first, x(1));
  EXPECT_EQ(residual.tightness(2), Tightness::binary);
  EXPECT_EQ(residual.tightness(3), Tightness::loose);

  residual.assign(~x(1));
  for (RowId row = 0; row < 4; ++row) residual.note_false({row, 0});
  EXPECT_TRUE(residual.lost(0));
  EXPECT_TRUE(residual.lost(1));
  EXPECT_EQ(residual.tightness(2), Tightness::unit);
  EXPECT_EQ(residual.heaviest_free(2), std::pair(x(2), x(3)));
  EXPECT_EQ(residual.tightness(3), Tightness::binary);

  residual.assign(x(2));
  EXPECT_FALSE(residual.note_true({2, 1}));
  EXPECT_TRUE(residual.note_true({3, 1}));
  EXPECT_EQ(residual.heaviest_free(2), std::pair(x(3), kFalse));
}

}  // namespace
}  // namespace ratchet::testing
