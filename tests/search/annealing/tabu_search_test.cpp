#include "search/local/annealing/tabu_search.hpp"

#include <gtest/gtest.h>

#include <bit>

#include "helpers/problems.hpp"
#include "helpers/search_fixture.hpp"
#include "search/local/annealing/annealing.hpp"

namespace ratchet::annealing {
namespace {

std::string random_products(Random& random, int count) {
  std::string text;
  for (; count > 0; --count) {
    text += std::to_string(std::int64_t{random.below(41)} - 20);
    for (std::uint32_t degree = 2 + random.below(2); degree > 0; --degree)
      text += " x" + std::to_string(1 + random.below(10));
    text += ' ';
  }
  return text;
}

// Over the inputs alone, as there are too many products to try their values too.
std::optional<Integer> optimum_of(const Model& model) {
  const Definitions definitions(model);
  GateNetwork network(model, definitions);
  std::optional<Integer> best;
  for (std::uint32_t count = 1; count <= 1U << network.inputs().size(); ++count) {
    network.flip_input(network.inputs()[static_cast<std::size_t>(std::countr_zero(count)) % network.inputs().size()]);
    network.carry();
    Assignment values = network.values();
    if (const std::optional<Integer> cost = evaluate(model, values); cost && (!best || cost < best)) best = cost;
  }
  return best;
}

TEST(TabuSearch, ReachesTheOptimumOfAPolynomial) {
  Random random(1);
  for (int round = 0; round < 50; ++round) {
    testing::SearchFixture search(testing::model_of("min: " + random_products(random, 60) + ';'));
    TabuSearch tabu(search.context);
    for (int slice = 0; slice < 10; ++slice) tabu.run(20'000);
    EXPECT_EQ(search.shared.best()->cost, optimum_of(search.model));
  }
}

TEST(TabuSearch, LeavesAConstrainedPolynomialAlone) {
  testing::SearchFixture search(testing::model_of("min: 3 x1 x2 -2 x2 x3; 1 x1 1 x2 1 x3 = 2;"));
  TabuSearch tabu(search.context);
  tabu.run(1000);
  EXPECT_EQ(tabu.state(), Strategy::State::retired);
}

TEST(Annealing, PassesThroughARowOfProductsToItsOptimum) {
  Random random(2);
  for (int round = 0; round < 30; ++round) {
    const std::string objective = "min: -1 x1 -2 x2 -3 x3 -4 x4 -5 x5 -6 x6 -7 x7 -8 x8 -9 x9 -10 x10;";
    testing::SearchFixture search(testing::model_of(objective + random_products(random, 40) + "<= 0;"));
    search.shared.offer(search.shared.complete(Assignment(search.model.variable_count)));
    ASSERT_EQ(search.shared.shared_model().definitions().checked.size(), 1);
    Annealing annealing(search.context);
    const std::optional<Integer> optimum = optimum_of(search.model);
    search.run_until(annealing, 10'000, [&] { return search.shared.best()->cost == optimum; });
  }
}

}  // namespace
}  // namespace ratchet::annealing
