#include "local/state.hpp"

#include <algorithm>

namespace ratchet::local {
namespace {

constexpr std::uint64_t kTicksPerFlip = 20;
constexpr std::uint64_t kTicksPerWeightChange = 6;

// The most that one variable's score can be, in row weights.
double heaviest_load(const Layout& layout) {
  std::vector<double> loads(layout.variable_count());
  for (std::uint32_t code = 0; code < 2 * layout.variable_count(); ++code) {
    loads[code / 2] += static_cast<double>(layout.binaries()[code].size() + layout.clauses()[code].size());
  }
  for (std::uint32_t index = 0; index < layout.rows().linear_count(); ++index) {
    const Row row = layout.rows()[layout.linear_row(index)];
    for (std::uint32_t position = 0; position < row.size(); ++position) {
      const double share = ratio(row.coefficient(position), layout.coefficient_sum(index));
      loads[row.literals[position].var()] += share * row.size();
    }
  }
  loads.push_back(1);
  return *std::max_element(loads.begin(), loads.end());
}

// Each row with unequal coefficients rounds a score by less than one.
Weight worst_rounding(const Layout& layout) {
  std::vector<Weight> counts(std::size_t{layout.variable_count()} + 1, 0);
  for (std::uint32_t index = 0; index < layout.rows().linear_count(); ++index) {
    const Row row = layout.rows()[layout.linear_row(index)];
    if (row.kind == RowKind::cardinality) continue;
    for (const Lit lit : row.literals) ++counts[lit.var()];
  }
  return *std::max_element(counts.begin(), counts.end());
}

}  // namespace

State::State(const Layout& layout)
    : board_(layout),
      weights_(layout.rows().size()),
      binaries_(board_),
      clauses_(board_, weights_),
      linears_(board_),
      best_(layout.variable_count()),
      stamps_(layout.variable_count()),
      weight_limit_(static_cast<Weight>(std::min(0x1p51, 0x1p60 / heaviest_load(layout)))),  // exact as a double too
      rounding_(worst_rounding(layout)) {}

void State::rebuild() {
  board_.scores.clear(rounding_);
  board_.violations.clear();
  binaries_.rebuild(weights_);
  clauses_.rebuild();
  linears_.rebuild(weights_);
  overweight_ = false;
  charge(2 * layout().rows().literal_count() + layout().variable_count());
  record_if_best();
}

void State::flip(Var var) {
  // The trackers update every variable of a row alike, this one wrongly; but its gains simply change sign.
  const Gain before = board_.scores.gain(var);
  const Lit lit = ~board_.values.true_literal(var);
  board_.values.make_true(lit);
  binaries_.made_true(lit);
  clauses_.made_true(lit);
  linears_.made_true(lit);
  board_.scores.negate(var, before);
  stamps_[var] = ++flips_;
  charge(kTicksPerFlip);
  best_.note_flip(var);
  record_if_best();
}

void State::flip_back(Var var, std::uint64_t earlier_stamp) {
  flip(var);
  stamps_[var] = earlier_stamp;
}

void State::move_to(const Assignment& values) {
  for (Var var = 0; var < values.size(); ++var) {
    if (board_.values[var] != values[var]) flip(var);
  }
  charge(values.size() / 2);
}

void State::add_weight(RowId row, Weight amount) {
  const Weight weight = weights_[row] += amount;
  overweight_ = overweight_ || weight > weight_limit_;
  charge(kTicksPerWeightChange);
  if (!layout().rows().is_clause(row)) return linears_.set_weight(row, weight);
  layout().is_binary(row) ? binaries_.add_weight(row, amount) : clauses_.add_weight(row, amount);
}

void State::halve_hard_weights() {
  for (RowId row = 0; row < layout().hard_count(); ++row) weights_[row] = (weights_[row] + 1) / 2;
  rebuild();
}

void State::set_multiplier(double multiplier) {
  Scores& scores = board_.scores;
  if (multiplier < scores.multiplier()) {
    scores.set_multiplier(multiplier);
    return charge(layout().variable_count());
  }
  charge(scores.waiting_count());
  if (scores.raise_multiplier(multiplier)) return;
  for (const RowId row : board_.violations[kSoft]) {
    const std::span<const Lit> literals = layout().rows().literals(row);
    for (const Lit lit : literals) scores.review(lit.var());
    charge(2 + literals.size());
  }
}

double State::hhscore(Var var) {
  double sum = 0;
  const Lit true_literal = board_.values.true_literal(var);
  for (const Lit lit : {true_literal, ~true_literal}) {
    const bool holds = lit == true_literal;
    // A clause has a margin if two or more of its literals are true.
    int margins = 0;
    for (const auto [other, row] : layout().binaries()[lit.code()]) {
      margins += static_cast<int>(row < layout().hard_count() && board_.values.holds(other));
    }
    for (const RowId row : layout().clauses()[lit.code()]) {
      margins += static_cast<int>(row < layout().hard_count() && clauses_.true_count(row) == (holds ? 2U : 1U));
    }
    sum += holds ? -margins : margins;
    for (const auto [index, position] : layout().linears()[lit.code()]) {
      if (layout().side(layout().linear_row(index)) == kHard) sum += linears_.margin_change(index, position, holds);
    }
    charge(layout().binaries()[lit.code()].size() + layout().clauses()[lit.code()].size());
  }
  return sum;
}

}  // namespace ratchet::local
