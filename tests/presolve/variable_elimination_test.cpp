#include "presolve/variable_elimination.hpp"

#include <gtest/gtest.h>

#include "helpers/problems.hpp"
#include "helpers/rounds.hpp"

namespace ratchet::testing {
namespace {

std::optional<VariableElimination> eliminate(Model& model, std::uint64_t ticks = 1'000'000) {
  std::shared_ptr<proof::ModelProof> no_proof;
  return VariableElimination::apply(model, no_proof, ticks);
}

// Gates over nine variables, and other clauses. The first three have costs.
std::string random_circuit(Random& random) {
  const auto literal = [&] { return (random.chance(0.5) ? -1 : 1) * static_cast<int>(1 + random.below(9)); };
  std::string text = "1 1 0\n2 2 0\n4 3 0\n";
  const auto add = [&](const char* weight, const std::vector<int>& clause) {
    text += weight;
    for (const int lit : clause) text.append(" ").append(std::to_string(lit));
    text += " 0\n";
  };
  for (std::uint32_t left = random.below(5); left > 0; --left) {
    const std::array gate{literal(), literal(), literal()};
    add("h", {gate[0], -gate[1], -gate[2]});
    add("h", {-gate[0], gate[1]});
    add("h", {-gate[0], gate[2]});
  }
  for (std::uint32_t left = random.below(16); left > 0; --left) {
    std::vector<int> clause(random.chance(0.05) ? 1 : 2 + random.below(2));
    std::ranges::generate(clause, literal);
    add(random.chance(0.1) ? "8" : "h", clause);
  }
  return text;
}

TEST(VariableElimination, SubstitutesAGate) {
  Model model = model_of("1 1 0\n1 2 0\n1 3 0\nh 4 -1 -2 0\nh -4 1 0\nh -4 2 0\nh -4 3 0\n");
  ASSERT_TRUE(eliminate(model));
  EXPECT_EQ(std::tuple(model.variable_count, model.rows.size(), model.rows.literal_count()), std::tuple(3, 1, 3));
}

TEST(VariableElimination, LeavesACircuitOfFewInputsAlone) {
  ModelBuilder builder;
  std::array wires{Lit(builder.new_variable()), Lit(builder.new_variable())};
  for (int gate = 0; gate < 100; ++gate) wires = {~builder.product(wires), wires[0]};
  builder.add_cost({1, wires[0]});
  Model model = std::move(builder).finish({});
  EXPECT_FALSE(eliminate(model));
}

TEST(VariableElimination, KeepsTheOptimumAndPullsEverySolutionBack) {
  Random random(1);
  std::uint64_t eliminated = 0;
  for (std::uint64_t round = 0; round < rounds(500) && !HasFailure(); ++round) {
    const std::string text = random_circuit(random);
    const Model original = model_of(text);
    Model model = original;
    const auto elimination = eliminate(model, random.chance(0.5) ? 1'000'000 : random.below(3000));
    eliminated += original.variable_count - model.variable_count;
    EXPECT_EQ(brute_force_optimum(model), brute_force_optimum(original)) << text;
    for (std::uint64_t bits = 0; elimination && bits < 1U << model.variable_count; ++bits) {
      Assignment values = assignment_of(model.variable_count, bits);
      Assignment pulled = elimination->pull_back(values);
      const std::optional<Integer> cost = evaluate(model, values);
      const std::optional<Integer> pulled_cost = evaluate(original, pulled);
      EXPECT_TRUE(!cost || (pulled_cost && *pulled_cost <= *cost)) << text;
    }
  }
  EXPECT_GT(eliminated, 1000);
}

}  // namespace
}  // namespace ratchet::testing
