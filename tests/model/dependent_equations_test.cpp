#include "model/dependent_equations.hpp"

#include <gtest/gtest.h>

#include "helpers/problems.hpp"
#include "helpers/rounds.hpp"

namespace ratchet::testing {
namespace {

std::ptrdiff_t dependent_rows(const std::string& text, std::size_t fewest_terms) {
  return std::ranges::count(find_dependent_equations(model_of(text), fewest_terms), true);
}

TEST(DependentEquations, AreThoseThatShorterOnesAddUpTo) {
  const std::string couples = "1 x1 1 x2 1 x5 = 1; 1 x3 1 x4 1 x6 = 1; 1 x1 1 x3 1 x7 = 1; 1 x2 1 x4 1 x8 = 1;";
  EXPECT_EQ(dependent_rows(couples + "1 x5 1 x6 -1 x7 -1 x8 = 0;", 4), 2);
  EXPECT_EQ(dependent_rows(couples + "1 x5 1 x6 -1 x7 -1 x8 = 0;", 5), 0);
  EXPECT_EQ(dependent_rows(couples + "1 x5 1 x6 -1 x7 -1 x8 = 1;", 4), 0);
  EXPECT_EQ(dependent_rows(couples + "1 x5 1 x6 1 x7 -1 x8 = 1;", 4), 0);
  EXPECT_EQ(dependent_rows("1 x1 1 x2 = 1; 1 x3 1 x4 = 1; 1 x1 1 x2 1 x3 1 x4 = 2;", 4), 2);
}

// Equations that a random point satisfies, some of which are sums of earlier ones.
std::string random_equations(Random& random, Var variables) {
  const Assignment point = random_assignment(variables, random);
  std::vector<std::vector<int>> equations;
  std::string text;
  for (std::uint32_t count = 3 + random.below(4); count > 0; --count) {
    std::vector<int> equation(variables, 0);
    if (equations.size() < 2 || random.chance(0.5)) {
      for (int term = 0; term < 4; ++term) equation[random.below(variables)] = random.pick(std::array{1, 1, 1, -1, 2});
    } else {
      for (const std::vector<int>& earlier : equations) {
        const int factor = random.pick(std::array{-1, 0, 1, 1});
        for (Var var = 0; var < variables; ++var) equation[var] += factor * earlier[var];
      }
    }
    int side = random.chance(0.1) ? 1 : 0;
    for (Var var = 0; var < variables; ++var) {
      text += std::to_string(equation[var]) + " x" + std::to_string(var + 1) + ' ';
      side += point[var] ? equation[var] : 0;
    }
    text += "= " + std::to_string(side) + ";\n";
    equations.push_back(equation);
  }
  return text;
}

TEST(DependentEquations, HoldWhereverTheOtherRowsDo) {
  constexpr Var kVariables = 9;
  Random random(1);
  std::ptrdiff_t found = 0;
  for (std::uint64_t round = 0; round < rounds(500); ++round) {
    const std::string text = random_equations(random, kVariables);
    const Model model = model_of(text);
    const std::vector<bool> dependent = find_dependent_equations(model, 3);
    found += std::ranges::count(dependent, true);
    for (std::uint64_t bits = 0; bits < 1U << kVariables; ++bits) {
      const Assignment values = assignment_of(model.variable_count, bits);
      bool others_hold = true;
      bool these_hold = true;
      for (RowId row = 0; row < model.rows.size(); ++row)
        (dependent[row] ? these_hold : others_hold) &= model.rows[row].satisfied_by(values);
      ASSERT_TRUE(these_hold || !others_hold) << text;
    }
  }
  EXPECT_GT(found, 100);
}

}  // namespace
}  // namespace ratchet::testing
