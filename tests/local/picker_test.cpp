#include "local/picker.hpp"

#include <gtest/gtest.h>

#include "helpers/rig.hpp"

namespace ratchet::testing {
namespace {

TEST(Picker, PolarityWeightsMultiplyFlipsToTrueAndDivideFlipsToFalse) {
  const Model model = model_of("h -1 0\nh 2 0\nh 3 0\n");
  const local::Layout layout = layout_of(model, local::View::explicit_y);
  local::State state(layout);
  state.reset(assignment_of("100"), [](RowId /*row*/) { return local::kUnitWeight; });
  Random random(1);
  const local::Settings settings = settings_of({"pick.greedy-noise=0"});
  local::Picker picker(state, random, settings.picker);
  const auto winner = [&](const std::vector<float>& weights) {
    picker.set_polarity(std::make_shared<const std::vector<float>>(weights));
    return picker.improving();
  };
  EXPECT_EQ(winner({1.1F, 1.1F, 0.9F}), 1);
  EXPECT_EQ(winner({0.9F, 1.1F, 1.0F}), 0);
  EXPECT_EQ(winner({1.1F, 0.9F, 1.0F}), 2);
}

}  // namespace
}  // namespace ratchet::testing
