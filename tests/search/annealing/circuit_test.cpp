#include "search/local/annealing/circuit.hpp"

#include <gtest/gtest.h>

#include "helpers/problems.hpp"
#include "helpers/search_fixture.hpp"
#include "search/local/annealing/annealing.hpp"
#include "search/local/annealing/definability.hpp"

namespace ratchet::testing {
namespace {

using annealing::Circuit;
using annealing::Definability;

Definability definability_of_x1(const std::string& text) {
  const Model model = model_of(text);
  std::vector<RowId> positive;
  std::vector<RowId> negative;
  for (RowId row = 0; row < model.rows.size(); ++row) {
    if (std::ranges::count(model.rows.literals(row), x(1)) > 0) positive.push_back(row);
    if (std::ranges::count(model.rows.literals(row), ~x(1)) > 0) negative.push_back(row);
  }
  return annealing::DefinabilityTest(model.rows, model.literal_codes()).test(0, positive, negative);
}

TEST(Definability, TellsGatesFromHalvesOfGates) {
  EXPECT_EQ(definability_of_x1("h -1 2 0\nh -1 3 0\nh 1 -2 -3 0\nh 1 4 0\n"), Definability::total);
  EXPECT_EQ(definability_of_x1("h -1 2 3 0\nh -1 -2 -3 0\nh 1 -2 3 0\nh 1 2 -3 0\n"), Definability::total);
  EXPECT_EQ(definability_of_x1("h 4 -1 2 0\nh 4 -1 3 0\nh 4 1 -2 -3 0\n"), Definability::guarded);
  EXPECT_EQ(definability_of_x1("h -1 2 0\nh 1 -2 -3 0\n"), Definability::none);
}

std::string clause(std::initializer_list<int> literals) {
  std::string text = "h";
  for (const int literal : literals) text += ' ' + std::to_string(literal);
  return text + " 0\n";
}

// Exactly one of the items from 2 on is true if variable 1 is, by a ladder of gates and two copies of it. The last
// item costs least, and leaving variable 1 false costs most.
std::string guarded_choice(int items, std::string text = "100 1 0\n") {
  for (int item = 2; item < 2 + items; ++item) {
    const int rung = item + items;
    const int copy = rung + 2 * items;
    text += clause({-1, -item, rung});
    for (const int from : {rung, rung + items})
      text += clause({-1, -from, from + items}) + clause({-1, from, -from - items});
    text += item == 2
                ? clause({-1, item, -rung})
                : clause({-1, item, copy - 1, -rung}) + clause({-1, 1 - copy, rung}) + clause({-1, 1 - copy, -item});
    text += std::to_string(2 + items - item) + " -" + std::to_string(item) + " -1 0\n";
  }
  return text + clause({-1, 1 + 4 * items});
}

TEST(Circuit, FindsTheGatesThatHardRowsConstrain) {
  const Model model = model_of(guarded_choice(8, "100 34 0\nh -34 1 0\n"));
  Circuit circuit{Definitions(model)};
  EXPECT_GE(annealing::GateNetwork(model, circuit).inputs().size(), 20);
  circuit.add_constrained_gates(model);
  EXPECT_LE(annealing::GateNetwork(model, circuit).inputs().size(), 9);
  EXPECT_TRUE(circuit.is_frozen[0]);
}

TEST(Annealing, MendsRowsThroughGates) {
  SearchFixture fixture(model_of(guarded_choice(40)));
  fixture.shared.offer(fixture.shared.complete(Assignment(fixture.model.variable_count)));
  annealing::Annealing annealing(fixture.context);
  fixture.run_until(annealing, 10'000, [&] { return fixture.shared.best()->cost == 1; });
  EXPECT_NE(annealing.report().find("constrained circuit"), std::string::npos);
}

// An AND gate, or else an XOR gate, which is off if its guard is true.
std::string gate_clauses(int gate, bool is_and, std::pair<int, int> inputs, std::optional<int> guard) {
  const auto [one, other] = inputs;
  const auto row = [&](int first, int second, int third) {
    return guard ? clause({*guard, first, second, third}) : clause({first, second, third});
  };
  if (is_and) return row(gate, -one, -other) + row(-gate, one, one) + row(-gate, other, other);
  return row(-gate, -one, -other) + row(-gate, one, other) + row(gate, other, -one) + row(gate, one, -other);
}

// Gates of random kinds, some under a guard, and random clauses on all variables that a planted solution satisfies.
std::string random_guarded_gates(Random& random) {
  constexpr int kInputs = 4;
  constexpr int kVariables = 13;
  std::vector<bool> planted(kVariables + 1);
  const auto any_below = [&](int end) {
    return (1 + static_cast<int>(random.below(static_cast<std::size_t>(end) - 1))) * (random.chance(0.5) ? 1 : -1);
  };
  const auto holds = [&](int literal) { return planted[static_cast<std::size_t>(std::abs(literal))] == (literal > 0); };
  std::string text;
  for (int gate = 1; gate <= kVariables; ++gate) {
    planted[static_cast<std::size_t>(gate)] = random.chance(0.5);
    if (gate <= kInputs) continue;
    const int one = any_below(gate);
    const int other = any_below(gate);
    const int guard = random.chance(0.3) ? any_below(kInputs) : kVariables + 1;
    const bool is_and = random.chance(0.6);
    planted[static_cast<std::size_t>(gate)] = is_and ? holds(one) && holds(other) : holds(one) != holds(other);
    text += gate_clauses(gate, is_and, {one, other}, guard <= kVariables ? std::optional(guard) : std::nullopt);
  }
  for (int row = 0; row < 6; ++row) {
    const int first = any_below(kVariables + 1);
    text += clause({holds(first) ? first : -first, any_below(kVariables + 1), any_below(kVariables + 1)});
    text += std::to_string(1 + random.below(9)) + ' ' + std::to_string(any_below(kVariables + 1)) + ' ' +
            std::to_string(any_below(kVariables + 1)) + " 0\n";
  }
  return text;
}

// The fixture checks every solution that is offered.
TEST(Annealing, OffersOnlySolutionsOfRandomCircuits) {
  Random random(1);
  int constrained = 0;
  for (int round = 0; round < 150 && !HasFailure(); ++round) {
    const std::string text = random_guarded_gates(random);
    SCOPED_TRACE(text);
    SearchFixture fixture(model_of(text));
    const std::shared_ptr<PlainSolver> plain = fixture.context.resident<PlainSolver>();
    plain->claim(&round);
    ASSERT_EQ(plain->solver().search({}, {}), cdcl::Answer::satisfied);
    annealing::Annealing annealing(fixture.context);
    for (int slice = 0; slice < 100 && annealing.state() == Strategy::State::ready; ++slice) annealing.run(10'000);
    constrained += annealing.report().find("constrained") != std::string::npos ? 1 : 0;
  }
  EXPECT_GT(constrained, 20);
}

}  // namespace
}  // namespace ratchet::testing
