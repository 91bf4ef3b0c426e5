#include "model/components.hpp"

#include <gtest/gtest.h>

#include "helpers/problems.hpp"

namespace ratchet::testing {
namespace {

// Parts of three and four variables, two of one variable, and one without a cost.
constexpr const char* kFiveParts =
    "min: 1 x1 2 x2 3 x4 4 x7 5 x8 6 x9; 1 x1 1 x3 >= 1; 1 ~x3 1 x5 >= 1; 2 x2 1 x4 1 x6 1 x7 >= 2; 1 x10 1 x11 1 x12 "
    ">= 1;";

TEST(Components, ListsThePartsWithACostByFallingSizeAndJoinsTheSmallOnes) {
  const Model model = model_of(std::string(kFiveParts) + "1 x4 1 ~x6 >= 1;");
  const Components components(model, 3);
  std::vector<std::vector<Var>> variables;
  for (const Component& part : components.parts()) variables.push_back(part.variables);
  EXPECT_EQ(variables, (std::vector<std::vector<Var>>{{1, 3, 5, 6}, {0, 2, 4}, {7, 8}}));
}

TEST(Components, APartIsAModelOfItsOwn) {
  const Model model = model_of(std::string(kFiveParts) + "1 ~x5 1 ~x3 >= 1;");
  const Components components(model, 3);
  std::vector<Integer> optima;
  for (const Component& part : components.parts()) optima.push_back(*brute_force_optimum(components.model_of(part)));
  EXPECT_EQ(optima, (std::vector<Integer>{1, 2, 0}));
}

TEST(Components, HasNoneIfOnePartIsNearlyAll) {
  const Model model = model_of("min: 1 x1 1 x10; 1 x1 1 x2 1 x3 1 x4 1 x5 1 x6 1 x7 1 x8 1 x9 >= 2; 1 x10 1 x11 >= 1;");
  EXPECT_TRUE(Components(model, 1).parts().empty());
}

}  // namespace
}  // namespace ratchet::testing
