#include "search/local/skeleton/skeleton_search.hpp"

#include <gtest/gtest.h>

#include "helpers/problems.hpp"
#include "helpers/search_fixture.hpp"
#include "search/local/skeleton/guards.hpp"

namespace ratchet::testing {
namespace {

std::string hard_clause(std::initializer_list<int> literals) {
  std::string text = "h";
  for (const int literal : literals) text += ' ' + std::to_string(literal);
  return text + " 0\n";
}

// Exactly one of the items from 2 on is true if variable 1 is, by a ladder of gates and two copies of it. The last
// item costs least, and leaving variable 1 false costs most.
std::string guarded_choice(int items) {
  std::string text = "100 1 " + std::to_string(2 + 4 * items) + " 0\n" + hard_clause({1, -2 - 4 * items});
  for (int item = 2; item < 2 + items; ++item) {
    const int rung = item + items;
    const int copy = rung + 2 * items;
    text += hard_clause({-1, -item, rung});
    for (const int from : {rung, rung + items})
      text += hard_clause({-1, -from, from + items}) + hard_clause({-1, from, -from - items});
    text += item == 2 ? hard_clause({-1, item, -rung})
                      : hard_clause({-1, item, copy - 1, -rung}) + hard_clause({-1, 1 - copy, rung}) +
                            hard_clause({-1, 1 - copy, -item});
    text += std::to_string(2 + items - item) + " -" + std::to_string(item) + " -1 0\n";
  }
  return text + hard_clause({-1, 1 + 4 * items});
}

// Variable 1 is an input of each of these AND gates.
std::string gates_with_a_common_input(int gates) {
  std::string text;
  for (int gate = 2; gate < 2 + gates; ++gate) {
    const int other = gate + gates;
    text += hard_clause({-gate, 1}) + hard_clause({-gate, other}) + hard_clause({gate, -1, -other});
    text += "1 " + std::to_string(gate) + " 0\n";
  }
  return text;
}

TEST(Guards, AreTheLiteralsThatSwitchGatesOff) {
  EXPECT_EQ(skeleton::Guards(model_of(guarded_choice(8))).literals, std::vector{~x(1)});
  EXPECT_TRUE(skeleton::Guards(model_of(gates_with_a_common_input(40))).literals.empty());
}

TEST(SkeletonSearch, SwitchesTheGatesOnAndChoosesAmongTheirInputs) {
  SearchFixture fixture(model_of(guarded_choice(40)), {"presolve.at-most-ones=on", "presolve.elimination=on"});
  fixture.shared.offer(fixture.shared.complete(Assignment(fixture.model.variable_count)));
  skeleton::SkeletonSearch search(fixture.context);
  fixture.run_until(search, 10'000, [&] { return fixture.shared.best()->cost == 1; });
  fixture.run_until(search, 10'000, [&] { return search.report().find("in 5 skeletons") != std::string::npos; });
}

// The fixture checks each solution that is offered, which has come back through another presolve in each round.
TEST(SkeletonSearch, FindsTheCheapestItemThatRandomClausesLeave) {
  constexpr int kItems = 40;
  Random random(1);
  for (int round = 0; round < 10 && !HasFailure(); ++round) {
    std::string text = guarded_choice(kItems);
    int cheapest = 2;
    for (int item = 3; item < 2 + kItems; ++item) {
      if (random.chance(0.3)) {
        text += hard_clause({-1, -item});
      } else {
        cheapest = item;
      }
    }
    SearchFixture fixture(model_of(text), {"presolve.at-most-ones=on", "presolve.elimination=on"}, random.next());
    fixture.shared.offer(fixture.shared.complete(Assignment(fixture.model.variable_count)));
    skeleton::SkeletonSearch search(fixture.context);
    fixture.run_until(search, 10'000, [&] { return fixture.shared.best()->cost == 2 + kItems - cheapest; });
  }
}

TEST(SkeletonSearch, RetiresIfItsGuardsAreOverLittleOfTheModel) {
  SearchFixture fixture(model_of(guarded_choice(8) + "1 1000 0\n"));
  fixture.shared.offer(fixture.shared.complete(Assignment(fixture.model.variable_count)));
  skeleton::SkeletonSearch search(fixture.context);
  search.run(10'000);
  EXPECT_EQ(search.state(), Strategy::State::retired);
}

TEST(SkeletonSearch, RetiresWithoutGuards) {
  SearchFixture fixture(model_of(gates_with_a_common_input(40)));
  fixture.shared.offer(fixture.shared.complete(Assignment(fixture.model.variable_count)));
  skeleton::SkeletonSearch search(fixture.context);
  search.run(10'000);
  EXPECT_EQ(search.state(), Strategy::State::retired);
}

}  // namespace
}  // namespace ratchet::testing
