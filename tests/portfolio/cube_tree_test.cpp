#include "portfolio/cube_tree.hpp"

#include <gtest/gtest.h>

#include "helpers/problems.hpp"

namespace ratchet::testing {
namespace {

using Literals = std::vector<Lit>;

TEST(CubeTree, AWorkerWithoutACubeTakesHalfOfAnother) {
  const Model model = model_of("1 x1 1 x2 1 x3 >= 1;");
  CubeTree tree(model, nullptr);
  for (const std::uint32_t worker : {0U, 1U}) tree.apply({worker, true});
  ASSERT_TRUE(tree.cube_of(0).is_crowded);
  tree.apply({0, true, tree.cube_of(0).id, x(1)});
  EXPECT_EQ(tree.cube_of(0).literals, Literals{x(1)});
  EXPECT_EQ(tree.cube_of(1).literals, Literals{~x(1)});
  EXPECT_FALSE(tree.cube_of(0).is_crowded);

  tree.apply({1, true, tree.cube_of(1).id, std::nullopt, Literals{~x(1)}});
  EXPECT_EQ(tree.cube_of(1), tree.cube_of(0));
  tree.apply({0, true, tree.cube_of(0).id, ~x(2)});
  EXPECT_EQ(tree.cube_of(1).literals, (Literals{x(1), x(2)}));
  tree.apply({1, true, tree.cube_of(1).id, std::nullopt, Literals{x(2)}});
  EXPECT_FALSE(tree.is_refuted());
  tree.apply({0, true, tree.cube_of(0).id, std::nullopt, Literals{x(1), ~x(2)}});
  EXPECT_TRUE(tree.is_refuted());
}

// Reports come late and in any order, as they do from other ranks.
TEST(CubeTree, IsRefutedOnlyOnceEveryAssignmentIs) {
  constexpr Var kVariables = 5;
  const Model model = model_of("1 x1 1 x2 1 x3 1 x4 1 x5 >= 1;");
  Random random(2);
  for (int round = 0; round < 200; ++round) {
    CubeTree tree(model, nullptr);
    std::vector<Cube> known(6);
    std::vector<bool> is_covered(std::size_t{1} << kVariables, false);
    for (int step = 0; step < 5000 && !tree.is_refuted(); ++step) {
      const std::uint32_t worker = random.below(known.size());
      const Cube& cube = known[worker];
      CubeReport report{worker, random.chance(0.9), cube.id};
      if (random.chance(0.5)) report.split = Lit(random.below(kVariables), random.chance(0.5));
      if (cube.literals.size() > 1 && random.chance(0.2)) {
        report.refuted = cube.literals;
        std::erase_if(*report.refuted, [&](Lit /*lit*/) { return random.chance(0.05); });
      }
      for (std::size_t bits = 0; bits < is_covered.size() && report.refuted; ++bits) {
        const Assignment values = assignment_of(kVariables, bits);
        if (std::ranges::all_of(*report.refuted, [&](Lit lit) { return values.holds(lit); })) is_covered[bits] = true;
      }
      tree.apply(report);
      if (random.chance(0.6)) known[worker] = tree.cube_of(worker);
    }
    EXPECT_EQ(tree.is_refuted(), std::ranges::count(is_covered, false) == 0);
  }
}

}  // namespace
}  // namespace ratchet::testing
