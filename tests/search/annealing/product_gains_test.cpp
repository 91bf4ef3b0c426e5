#include "search/local/annealing/product_gains.hpp"

#include <gtest/gtest.h>

#include "helpers/problems.hpp"
#include "model/builder.hpp"
#include "search/local/annealing/gate_network.hpp"

namespace ratchet::annealing {
namespace {

Model random_polynomial(Random& random, std::uint32_t highest_degree) {
  ModelBuilder builder;
  std::vector<Lit> inputs(7);
  for (Lit& input : inputs) input = Lit(builder.new_variable());
  builder.add({{{1, inputs[0]}, {1, inputs[1]}, {1, inputs[2]}}, Relation::at_least, 2});
  for (int count = 0; count < 30; ++count) {
    std::vector<Lit> literals(1 + random.below(highest_degree));
    for (Lit& lit : literals) lit = random.pick(inputs) ^ random.chance(0.5);
    if (random.chance(0.5)) {
      builder.add_soft_clause(literals, 1 + random.below(9));
    } else {
      builder.add_cost({std::int64_t{random.below(19)} - 9, builder.product(literals)});
    }
  }
  return std::move(builder).finish({});
}

TEST(ProductGains, PriceMovesAsTheGatesDo) {
  Random random(1);
  int compared = 0;
  for (std::uint32_t round = 0; round < 300 && !HasFailure(); ++round) {
    const Model model = random_polynomial(random, 2 + round % 4);
    const Definitions definitions(model);
    std::optional<ProductGains> gains = ProductGains::of(model, definitions);
    if (!gains) continue;
    ++compared;
    GateNetwork network(model, definitions);
    std::vector<Var> inputs(network.inputs().begin(), network.inputs().end());
    for (int move = 0; move < 30; ++move) {
      ASSERT_EQ(gains->cost(), network.cost());
      random.shuffle(inputs);
      const std::span<const Var> flips = std::span(inputs).first(1 + random.below(3));
      for (const Var var : flips) network.flip_input(var);
      network.carry();
      ASSERT_EQ(gains->rise_by(flips), network.cost() - gains->cost());
      for (const Var var : flips) gains->flip(var);
    }
  }
  EXPECT_GT(compared, 200);
}

TEST(ProductGains, LeaveATermOnAGateToTheGates) {
  const Model model = testing::model_of("h -3 1 0\nh -3 2 0\nh 3 -1 -2 0\nh 1 2 4 0\nh -1 -2 -4 0\n5 -3 -4 0\n");
  EXPECT_FALSE(ProductGains::of(model, Definitions(model)));
}

}  // namespace
}  // namespace ratchet::annealing
