#include "presolve/at_most_ones.hpp"

#include <gtest/gtest.h>

#include <set>
#include <sstream>

#include "helpers/problems.hpp"
#include "helpers/rounds.hpp"

namespace ratchet::testing {
namespace {

constexpr const char* kCosts = "1 1 0\n2 2 0\n4 3 0\n8 4 0\n";
constexpr const char* kLadder = "h -1 5 0\nh -5 -2 0\nh -5 6 0\nh -2 6 0\nh -6 -3 0\nh -6 7 0\nh -3 7 0\nh -7 -4 0\n";
constexpr const char* kBitwise = "h -1 5 0\nh -1 6 0\nh -2 5 0\nh -2 -6 0\nh -3 -5 0\nh -3 6 0\nh -4 -5 0\nh -4 -6 0\n";

// Each of the first four variables has a cost of its own, so equal sets of costs are equal sets of solutions.
std::set<Integer> costs_of_solutions(const Model& model) {
  std::set<Integer> costs;
  for (std::uint64_t bits = 0; bits < 1U << model.variable_count; ++bits) {
    Assignment values = assignment_of(model.variable_count, bits);
    if (const auto cost = evaluate(model, values)) costs.insert(*cost);
  }
  return costs;
}

bool recovers_faithfully(const std::string& text) {
  const Model original = model_of(text);
  Model model = original;
  std::shared_ptr<proof::ModelProof> no_proof;
  const std::optional<AtMostOnes> recovered = AtMostOnes::recover(model, no_proof);
  EXPECT_EQ(costs_of_solutions(model), costs_of_solutions(original)) << text;
  for (std::uint64_t bits = 0; recovered && bits < 1U << model.variable_count; ++bits) {
    Assignment values = assignment_of(model.variable_count, bits);
    Assignment pulled = recovered->pull_back(values);
    EXPECT_EQ(evaluate(original, pulled), evaluate(model, values)) << text;
  }
  return recovered.has_value();
}

TEST(AtMostOnes, ALadderBecomesOneRow) {
  Model model = model_of(std::string(kCosts) + kLadder);
  std::shared_ptr<proof::ModelProof> no_proof;
  ASSERT_TRUE(AtMostOnes::recover(model, no_proof));
  EXPECT_EQ(model.variable_count, 4);
  ASSERT_EQ(model.rows.size(), 1);
  EXPECT_TRUE(model.rows[0].is_at_most_one() && model.clausal());
}

TEST(AtMostOnes, KeepsTheSolutionsOfDamagedEncodings) {
  Random random(1);
  std::uint64_t recovered = 0;
  for (std::uint64_t round = 0; round < rounds(2000) && !HasFailure(); ++round) {
    std::istringstream lines(random.chance(0.5) ? kLadder : kBitwise);
    std::string text = kCosts;
    for (std::string line; std::getline(lines, line);) text += random.chance(0.05) ? "" : line + '\n';
    const auto literal = [&] { return (random.chance(0.5) ? -1 : 1) * static_cast<int>(1 + random.below(8)); };
    for (std::uint32_t more = random.below(4); more > 0; --more) {
      text.append("h ").append(std::to_string(literal())).append(" ").append(std::to_string(literal())).append(" 0\n");
    }
    recovered += static_cast<std::uint64_t>(recovers_faithfully(text));
  }
  EXPECT_GT(recovered, 200);
}

}  // namespace
}  // namespace ratchet::testing
