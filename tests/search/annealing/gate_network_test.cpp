#include "search/local/annealing/gate_network.hpp"

#include <gtest/gtest.h>

#include "helpers/formulas.hpp"
#include "helpers/problems.hpp"
#include "search/local/annealing/annealer.hpp"

namespace ratchet::testing {
namespace {

std::vector<Var> inputs_of(const std::string& text) {
  const Model model = model_of(text);
  const annealing::GateNetwork network(model, Definitions(model));
  return {network.inputs().begin(), network.inputs().end()};
}

TEST(GateNetwork, FindsGatesWhateverTheirNumbers) {
  const std::string one_is_and = "h -1 3 0\nh -1 4 0\nh 1 -3 -4 0\n";
  const std::string two_is_xor = "h -2 1 5 0\nh -2 -1 -5 0\nh 2 -1 5 0\nh 2 1 -5 0\n";
  EXPECT_EQ(inputs_of(one_is_and + two_is_xor + "1 2 0\n1 5 3 0\n").size(), 3);
  EXPECT_EQ(inputs_of("min: 3 x1 x2 -2 x2 x3; 1 x1 1 x2 1 x3 = 2;"), (std::vector<Var>{0, 1, 2}));
}

TEST(GateNetwork, FindsWhatAnExactlyOneGroupDefines) {
  EXPECT_EQ(inputs_of("min: 1 x5; 1 x1 1 x2 1 x3 1 x4 = 1; 1 x5 1 x1 1 x2 >= 1; 1 ~x5 1 x3 1 x4 >= 1;").size(), 4);
}

void check_random_moves(const Model& model, Random& random) {
  const Definitions definitions(model);
  annealing::GateNetwork network(model, definitions);
  for (int move = 0; move < 40 && !network.inputs().empty(); ++move) {
    const Assignment before = network.values();
    for (std::uint32_t flips = 1 + random.below(3); flips > 0; --flips)
      network.flip_input(random.pick(network.inputs()));
    if (random.chance(0.3)) {
      if (random.chance(0.5)) network.carry();
      network.undo();
      ASSERT_EQ(network.values(), before);
    }
    network.carry();
    network.commit();
    const auto holds = [&](RowId row) { return model.rows[row].satisfied_by(network.values()); };
    for (RowId row = 0; row < model.rows.size(); ++row)
      ASSERT_TRUE(definitions.heads[row] == kFalse || std::ranges::count(definitions.checked, row) > 0 || holds(row));
    ASSERT_EQ(network.violation() == 0, std::ranges::all_of(definitions.checked, holds));
    ASSERT_EQ(model.objective.offset + network.cost(), model.objective.value(network.values()));
  }
}

TEST(GateNetwork, AgreesWithARecomputationAfterRandomMoves) {
  Random random(1);
  for (int round = 0; round < 1500 && !HasFailure(); ++round) {
    const std::string text = round % 2 == 0 ? RandomProblem(random, 7, random.below(8)).text()
                                            : RandomFormula(random, 6, random.below(40)).text();
    SCOPED_TRACE(text);
    const Model model = model_of(text);
    if (annealing::GateNetwork::fits(model)) check_random_moves(model, random);
  }
}

TEST(MoveBuilder, SwapsTwoItemsOfAPermutationAndNoMore) {
  constexpr int kItems = 5;
  std::string text;
  for (int line = 0; line < 2 * kItems; ++line) {
    for (int at = 0; at < kItems; ++at)
      text += "1 x" + std::to_string(1 + (line < kItems ? line * kItems + at : at * kItems + line - kItems)) + ' ';
    text += "= 1;";
  }
  const Model model = model_of(text);
  Random random(1);
  const GeneralIntegers integers(model);
  annealing::MoveBuilder builder(model, Definitions(model), integers, random);
  Assignment values(model.variable_count);
  for (int item = 0; item < kItems; ++item) values.make_true(x(1 + item * kItems + item));
  for (const Lit lit : true_literals(values, values.size())) builder.set(lit);
  for (int move = 0; move < 200; ++move) {
    const Var first = random.below(values.size());
    if (values[first]) continue;
    ASSERT_TRUE(builder.build(first));
    EXPECT_EQ(builder.flips().size(), 4);
    if (random.chance(0.5)) builder.undo();
    for (const Var var : builder.flips()) values.flip(var);
    ASSERT_TRUE(evaluate(model, values));
  }
}

TEST(Annealer, SwapsWhereNoSingleFlipIsFeasible) {
  const Model model = model_of("min: 5 x1 4 x2 3 x3 2 x4 1 x5 6 x6; 1 x1 1 x2 1 x3 1 x4 1 x5 1 x6 = 2;");
  const SharedModel shared(model);
  annealing::Annealer annealer(shared, 1);
  annealer.start(assignment_of("100001"), 0.1, 1'000'000);
  EXPECT_EQ(annealer.run(50'000, 11), assignment_of("000110"));
}

// From 512 and 511, every step along the equation changes all twenty bits.
TEST(Annealer, MovesIntegersAsAWhole) {
  std::string objective = "min:";
  std::string row;
  for (int bit = 0; bit < 20; ++bit) {
    const std::string name = " x" + std::to_string(bit + 1) + ' ';
    objective += ' ' + std::to_string((bit < 10 ? 3 : 2) << bit % 10) + name;
    row += std::to_string(1 << bit % 10) + name;
  }
  const Model model =
      model_of(objective + ';' + row + "= 1023; 1 x1 2 x2 4 x3 8 x4 16 x5 32 x6 64 x7 128 x8 256 x9 512 x10 >= 511;");
  const SharedModel shared(model);
  annealing::Annealer annealer(shared, 1);
  annealer.start(assignment_of("00000000011111111110"), 0.1, 1'000'000);
  EXPECT_EQ(annealer.run(50'000, 3 * 512 + 2 * 511), assignment_of("11111111100000000001"));
}

}  // namespace
}  // namespace ratchet::testing
