#include "search/local/flips/kernel/flip_state.hpp"

#include <gtest/gtest.h>

#include <set>

#include "helpers/kernel_fixture.hpp"
#include "presolve/presolve.hpp"

namespace ratchet::testing {
namespace {

using local_search::FlipState;
using local_search::kHard;
using local_search::kSoft;
using local_search::kUnitWeight;
using local_search::Side;
using local_search::Weight;

// The example of the ParLS-PBO slides, with w(c) = 2 and w(objective) = 1.
class SlidesExample : public ::testing::Test {
 protected:
  SlidesExample() { kernel.state.add_weight(0, kernel.state.weight(0)); }

  void expect_scores(double ratio, const std::array<double, 3>& expected) {
    kernel.state.set_multiplier(plain_multiplier * ratio);
    for (int number = 1; number <= 3; ++number) {
      EXPECT_NEAR(kernel.score(x(number)), expected.at(static_cast<std::size_t>(number - 1)), 1e-4) << number;
    }
  }

  KernelFixture kernel{"min: 10 x1 20 x2 30 x3; 2 x1 3 x2 4 x3 >= 5;", "100", {"weighting=ls-pbo"}};
  double plain_multiplier = kernel.state.scores().multiplier();
};

TEST_F(SlidesExample, GivesTheHardScores) { expect_scores(0, {-4, 6, 6}); }
TEST_F(SlidesExample, GivesTheScoresOfLsPbo) { expect_scores(1, {6, -14, -24}); }
TEST_F(SlidesExample, GivesTheScoresOfBothDynamicRatios) {
  expect_scores(2, {16, -34, -54});
  expect_scores(0.1, {-3, 4, 3});
}

// The paper's definition of "inner", case by case.
Integer inner(const Row& row, std::uint32_t position, const Assignment& values) {
  const Integer a = row.coefficient(position);
  const Integer b = row.degree();
  const Integer satisfied = row.slack(values) + b;
  const Integer gap = std::min(b + row.coefficient(0), row.coefficient_sum());
  const bool is_true = values.holds(row.literals[position]);
  if (satisfied < b) return is_true ? 0 : std::max(a - (b - satisfied), Integer());
  if (satisfied < gap) return is_true ? -std::min(a, satisfied - b) : std::min(a, gap - satisfied);
  // The paper assumes that no row forces a literal. Where one does, a flip can lose only the margin there is.
  return is_true ? -Integer(std::clamp(a - (satisfied - gap), Integer(), gap - b)) : 0;
}

// Recomputes what the kernel keeps, from the definitions alone.
class Audit {
 public:
  explicit Audit(FlipState& state) : state_(state), layout_(state.layout()) {}

  void expect_sets_and_cost() const {
    Integer cost;
    for (const Side side : {kHard, kSoft}) {
      std::multiset<RowId> violated;
      for (RowId row = layout_.first_row(side); row < layout_.end_row(side); ++row) {
        const bool holds = layout_.rows()[row].satisfied_by(state_.values());
        EXPECT_NE(state_.violations().contains(row), holds);
        if (!holds) violated.insert(row);
        if (!holds && side == kSoft) cost += layout_.cost(row);
      }
      EXPECT_EQ(std::multiset(state_.violations()[side].begin(), state_.violations()[side].end()), violated);
    }
    EXPECT_EQ(state_.violations().cost().exact(), cost);
  }

  void expect_gains() const {
    std::vector<std::array<double, 2>> gains(layout_.variable_count());
    std::vector<double> hhscores(layout_.variable_count());
    std::vector<double> magnitudes(layout_.variable_count());
    for (RowId id = 0; id < layout_.rows().size(); ++id) {
      const Row row = layout_.rows()[id];
      for (std::uint32_t position = 0; position < row.size(); ++position) {
        const Var var = row.literals[position].var();
        gains[var][layout_.side(id)] += static_cast<double>(state_.weight(id)) * relief(row, var);
        if (layout_.side(id) == kSoft) continue;
        hhscores[var] += ratio(inner(row, position, state_.values()), 1);
        magnitudes[var] += ratio(row.coefficient(position), 1);
      }
    }
    for (Var var = 0; var < layout_.variable_count(); ++var) {
      for (const Side side : {kHard, kSoft}) {
        EXPECT_NEAR(static_cast<double>(state_.scores().gain(var)[side]), gains[var][side],
                    layout_.rows().linear_count() + 0.5);
      }
      EXPECT_NEAR(state_.hhscore(var), hhscores[var], 1e-12 * magnitudes[var]);
    }
  }

  void expect_no_drift() const {
    FlipState fresh(layout_);
    fresh.reset(state_.values(), [&](RowId row) { return state_.weight(row); });
    for (Var var = 0; var < layout_.variable_count(); ++var)
      EXPECT_EQ(state_.scores().gain(var), fresh.scores().gain(var));
  }

  void expect_improving_set(Random& random) const {
    std::multiset<std::pair<Var, Weight>> expected;
    for (Var var = 0; var < layout_.variable_count(); ++var) {
      if (state_.scores().improving(var)) expected.emplace(var, state_.scores()[var]);
    }
    std::multiset<std::pair<Var, Weight>> met;
    const auto note = [&](Var var, Weight score) { met.emplace(var, score); };
    state_.scan_improving(1 + random.below(3), random, note);
    EXPECT_EQ(met.empty(), expected.empty());
    EXPECT_TRUE(std::includes(expected.begin(), expected.end(), met.begin(), met.end()));
    if (random.chance(0.5)) return;  // stale entries should pile up sometimes
    met.clear();
    state_.scan_improving(layout_.variable_count(), random, note);
    EXPECT_EQ(met, expected);
  }

 private:
  // The fall in violation, in mean coefficients.
  double relief(const Row& row, Var var) const {
    Assignment flipped = state_.values();
    flipped.flip(var);
    const auto violation = [&](const Assignment& values) { return Integer(std::max(-row.slack(values), Integer())); };
    const Integer fall = violation(state_.values()) - violation(flipped);
    return ratio(fall * row.size(), row.coefficient_sum());
  }

  FlipState& state_;
  const local_search::FlipLayout& layout_;
};

void disturb(FlipState& state, Random& random, std::span<const Weight> caps) {
  const local_search::FlipLayout& layout = state.layout();
  const RowId row = random.below(layout.rows().size());
  const Weight amount = random.below(3 * kUnitWeight);
  switch (random.below(24)) {
    case 0: return state.add_weight(row, amount);
    case 1: return state.add_weight(row, -state.weight(row) / 2);
    case 2: return state.raise_violated(amount);
    case 3: return state.raise_violated_soft(amount, caps);
    case 4: return state.set_multiplier(state.scores().multiplier() * 0.7);
    case 5: return state.move_to(random_assignment(layout.variable_count(), random));
    case 6: return random.chance(0.2) ? state.halve_hard_weights() : void();
    case 12: return state.lower_satisfied(layout.side(row), amount);
    case 7:
    case 8:
    case 9:
    case 10:
    case 11: return state.set_multiplier(state.scores().multiplier() + 0.1);
    default: return state.flip(random.below(layout.variable_count()));
  }
}

TEST(FlipState, MatchesARecomputationAfterRandomChanges) {
  Random random(3);
  for (int audited = 0; audited < 150 && !HasFailure();) {
    const RandomProblem problem(random, 10, 5 + random.below(25));
    const std::optional<Presolved> copy = presolve(model_of(problem.text()), {.rounds = 0});
    if (!copy || copy->model.rows.size() == 0) continue;
    SCOPED_TRACE(problem.text());
    const local_search::FlipLayout layout = layout_of(copy->model, static_cast<local_search::View>(audited++ % 2));
    const std::vector<Weight> caps(layout.soft_count(), 4 * kUnitWeight);
    FlipState state(layout);
    state.reset(random_assignment(layout.variable_count(), random), [&](RowId) { return random.below(kUnitWeight); });
    const Audit audit(state);
    for (int step = 0; step < 150 && !HasFailure(); ++step) {
      disturb(state, random, caps);
      audit.expect_improving_set(random);
      if (step % 5 != 0) continue;
      audit.expect_sets_and_cost();
      audit.expect_gains();
      audit.expect_no_drift();
    }
  }
}

TEST(FlipState, KeepsTheBestSolutionOfItsWalk) {
  std::string text;
  for (int number = 1; number <= 64; ++number) text += std::to_string(number) + " " + std::to_string(number) + " 0\n";
  KernelFixture kernel(text + "h -1 -2 0\n", std::string(64, '0'));
  Assignment best = kernel.state.values();
  Integer least = 64 * 65 / 2;
  for (int step = 0; step < 3000; ++step) {
    kernel.state.flip(kernel.random.below(64));
    if (kernel.state.feasible() && kernel.state.violations().cost().exact() < least) {
      least = kernel.state.violations().cost().exact();
      best = kernel.state.values();
    }
    ASSERT_EQ(kernel.state.best().values(), best);
  }
  EXPECT_EQ(kernel.state.best().cost().exact(), least);
  EXPECT_GT(kernel.state.best().improvements(), 10);
}

TEST(FlipLayout, HidesRelaxersInTheImplicitViewOnly) {
  const Model model = model_of("h 1 2 0\n5 -1 -2 0\n3 1 0\n");
  const local_search::FlipLayout explicit_view = layout_of(model, local_search::View::explicit_y);
  const local_search::FlipLayout implicit_view = layout_of(model, local_search::View::implicit_y);
  EXPECT_EQ(std::pair(explicit_view.hard_count(), explicit_view.soft_count()), std::pair(2U, 2U));
  EXPECT_EQ(std::pair(implicit_view.hard_count(), implicit_view.soft_count()), std::pair(1U, 2U));
  for (const auto& [before, after] : {std::pair("110", "111"), std::pair("101", "100")}) {
    Assignment values = assignment_of(before);
    implicit_view.complete(values);
    EXPECT_EQ(values, assignment_of(after));
  }
}

}  // namespace
}  // namespace ratchet::testing
