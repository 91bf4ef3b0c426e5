#include "presolve/counters.hpp"

#include <gtest/gtest.h>

#include "cdcl/solver.hpp"
#include "helpers/defaults.hpp"
#include "helpers/problems.hpp"
#include "helpers/rounds.hpp"
#include "presolve/presolve.hpp"

namespace ratchet::testing {
namespace {

// A totalizer on the first variables, split at random places, of which a sequential counter is one case.
class CounterFormula {
 public:
  CounterFormula(Random& random, int leaves, std::size_t limit, bool two_sided)
      : random_(random), limit_(limit), two_sided_(two_sided), last_(leaves) {
    std::vector<int> literals;
    for (int leaf = 1; leaf <= leaves; ++leaf) literals.push_back(random.chance(0.3) ? -leaf : leaf);
    for (int leaf = 1; leaf <= leaves; ++leaf) lines_.push_back(line(std::to_string(1 << leaf), {leaf}));
    outputs_ = count(literals);
  }

  int output(std::size_t count) const { return outputs_.at(count - 1); }
  int any_literal() { return (random_.chance(0.5) ? -1 : 1) * (1 + static_cast<int>(random_.below(last_))); }
  void add(const std::string& weight, const std::vector<int>& clause) { lines_.push_back(line(weight, clause)); }
  void drop_a_line() { lines_.erase(lines_.begin() + random_.below(lines_.size())); }

  std::string text() {
    random_.shuffle(lines_);
    std::string text;
    for (const std::string& one : lines_) text += one;
    return text;
  }

 private:
  static std::string line(std::string weight, const std::vector<int>& clause) {
    for (const int literal : clause) weight += literal == 0 ? "" : ' ' + std::to_string(literal);
    return weight + " 0\n";
  }

  std::vector<int> count(std::span<const int> literals) {
    if (literals.size() == 1) return {literals.front()};
    const std::size_t middle = 1 + random_.below(literals.size() - 1);
    const std::vector<int> left = count(literals.first(middle));
    const std::vector<int> right = count(literals.subspan(middle));
    const auto nth = [](const std::vector<int>& outputs, std::size_t count) {
      return count == 0 || count > outputs.size() ? 0 : outputs[count - 1];
    };
    std::vector<int> sums(std::min(limit_, literals.size()));
    for (int& sum : sums) sum = ++last_;
    for (std::size_t one = 0; one <= left.size(); ++one) {
      for (std::size_t other = 0; other <= right.size() && one + other <= sums.size(); ++other) {
        if (one + other > 0) add("h", {-nth(left, one), -nth(right, other), nth(sums, one + other)});
        if (two_sided_ && one + other < sums.size())
          add("h", {nth(left, one + 1), nth(right, other + 1), -nth(sums, one + other + 1)});
      }
    }
    return sums;
  }

  Random& random_;
  std::size_t limit_;
  bool two_sided_;
  int last_;
  std::vector<int> outputs_;
  std::vector<std::string> lines_;
};

Presolved with_counters_recovered(const std::string& text) {
  return presolve(model_of(text), {.rounds = 8, .recover_counters = true}).value();
}

// A bounded tree can also be read from another root, and may then come out in parts.
TEST(Counters, ABoundMostlyBecomesOneRow) {
  Random random(1);
  int whole = 0;
  for (int round = 0; round < 50; ++round) {
    CounterFormula formula(random, 9, 4, round % 2 == 0);
    formula.add("h", {-formula.output(4)});
    formula.add("h", {1, 2, 3, 4, 5, 6, 7, 8, 9});
    formula.add("h", {-1, -2, -3, -4, -5, -6, -7, -8, -9});
    const Model model = with_counters_recovered(formula.text()).model;
    if (model.variable_count > 9) continue;
    ASSERT_EQ(model.rows.size(), 3);
    EXPECT_EQ(model.rows[2].kind, RowKind::cardinality);
    EXPECT_EQ(model.rows[2].degree(), 6);
    ++whole;
  }
  EXPECT_GE(whole, 40);
}

// On the variables that stay, the rows must allow what the clauses did.
bool recovers_counters_faithfully(const std::string& text) {
  const std::optional<Presolved> trimmed = presolve(model_of(text), {.rounds = 0});
  if (!trimmed) return false;
  const Model& original = trimmed->model;
  Model model = original;
  std::shared_ptr<proof::ModelProof> no_proof;
  const std::optional<Counters> counters = Counters::recover(model, no_proof);
  if (!counters || model.variable_count > 11) return false;
  cdcl::Solver solver(original, defaults_with<cdcl::Settings>(), 1);
  for (std::uint64_t bits = 0; bits < 1U << model.variable_count; ++bits) {
    Assignment values = assignment_of(model.variable_count, bits);
    if (const std::optional<Integer> cost = evaluate(model, values)) {
      Assignment pulled = counters->pull_back(values);
      EXPECT_LE(evaluate(original, pulled).value_or(*cost + 1), *cost) << text;
      continue;
    }
    std::vector<Lit> assumptions;
    for (Var var = 0; var < original.variable_count; ++var) {
      const Lit image = counters->push_forward(Lit(var));
      if (image.var() != kNoVar) assumptions.emplace_back(var, !values.holds(image));
    }
    EXPECT_NE(solver.solve(assumptions, {}), cdcl::Answer::satisfied) << text;
  }
  return true;
}

TEST(Counters, KeepTheSolutionsOfDamagedEncodings) {
  Random random(2);
  std::uint64_t recovered = 0;
  for (std::uint64_t round = 0; round < rounds(1500) && !HasFailure(); ++round) {
    const std::size_t limit = 2 + random.below(3);
    CounterFormula formula(random, 4 + static_cast<int>(random.below(3)), limit, random.chance(0.5));
    for (std::uint32_t uses = 1 + random.below(2); uses > 0; --uses)
      formula.add(random.chance(0.5) ? "h" : "3",
                  {(random.chance(0.5) ? 1 : -1) * formula.output(1 + random.below(limit))});
    if (random.chance(0.3)) formula.drop_a_line();
    if (random.chance(0.3)) formula.add("h", {formula.any_literal(), formula.any_literal()});
    if (random.chance(0.3)) formula.add("h", {formula.any_literal(), formula.any_literal(), formula.any_literal()});
    const std::string text = formula.text();
    recovered += static_cast<std::uint64_t>(recovers_counters_faithfully(text));

    const std::optional<Presolved> with = presolve(model_of(text), {.rounds = 8, .recover_counters = true});
    if (!with || with->model.variable_count > 10) continue;
    const std::optional<Presolved> without = presolve(model_of(text), {.rounds = 8});
    if (without && without->model.variable_count > 12) continue;
    EXPECT_EQ(brute_force_optimum(with->model), without ? brute_force_optimum(without->model) : std::nullopt) << text;
  }
  EXPECT_GT(recovered, 400);
}

}  // namespace
}  // namespace ratchet::testing
