#include "lp/dual_simplex.hpp"

#include <algorithm>
#include <numeric>

namespace ratchet::lp {
namespace {

constexpr double kPrimalTolerance = 1e-7;
constexpr double kPivotTolerance = 1e-8;

template <class Item, class Removed>
void remove_indices(std::vector<Item>& items, Removed removed) {
  Index kept = 0;
  for (Index index = 0; index < items.size(); ++index) {
    if (!removed(index)) std::swap(items[kept++], items[index]);
  }
  items.resize(kept);
}

}  // namespace

DualSimplex::DualSimplex(std::vector<double> costs, double dual_tolerance)
    : columns_(costs.size()),
      is_asleep_(costs.size(), false),
      dual_tolerance_(dual_tolerance),
      costs_(std::move(costs)),
      lower_(costs_.size(), 0),
      upper_(costs_.size(), 1),
      values_(costs_.size(), 0),
      reduced_costs_(costs_),
      slots_(costs_.size(), kNoIndex) {}

void DualSimplex::add_row(Entries entries, double lower, double upper) {
  for (const auto& [column, value] : entries) columns_[column].push_back({row_count(), value});
  work_ += 10 * entries.size();
  basic_.push_back(column_count() + row_count());
  slots_.push_back(row_count());
  std::erase_if(entries, [this](const Entry& entry) { return is_asleep_[entry.index]; });
  rows_.push_back(std::move(entries));
  lower_.push_back(lower);
  upper_.push_back(upper);
  for (std::vector<double>* list : {&costs_, &values_, &reduced_costs_}) list->push_back(0);
  weights_.push_back(1);
  factorised_ = false;
}

void DualSimplex::remove_rows(const std::vector<bool>& removed) {
  const Index first = column_count();
  std::vector<Index> renamed;
  for (Index row = 0, kept = 0; row < row_count(); ++row) renamed.push_back(removed[row] ? kNoIndex : kept++);
  for (Entries& column : columns_) {
    work_ += 4 + 2 * column.size();
    std::erase_if(column, [&](const Entry& entry) { return removed[entry.index]; });
    for (Entry& entry : column) entry.index = renamed[entry.index];
  }
  const auto is_removed = [&](Index variable) { return variable >= first && removed[variable - first]; };
  for (std::vector<double>* list : {&costs_, &lower_, &upper_, &values_, &reduced_costs_})
    remove_indices(*list, is_removed);
  remove_indices(rows_, [&](Index row) { return removed[row]; });
  remove_indices(weights_, [&](Index slot) { return is_removed(basic_[slot]); });
  std::erase_if(basic_, is_removed);
  for (Index& variable : basic_) variable = variable < first ? variable : first + renamed[variable - first];
  restore(basis());
}

void DualSimplex::restore(const Basis& basis) {
  basic_ = basis.variables;
  values_ = basis.values;
  weights_ = basis.weights;
  slots_.assign(values_.size(), kNoIndex);
  for (Index slot = 0; slot < basic_.size(); ++slot) slots_[basic_[slot]] = slot;
  factorised_ = false;
}

// Deep in a tree or a dive most columns are fixed, and computing their part of each pivot row would take most of the
// time.
void DualSimplex::put_fixed_columns_to_sleep() {
  constexpr std::size_t kAwakePerFixed = 3;
  std::size_t awake = 0;
  std::size_t fixed = 0;
  for (Index column = 0; column < column_count(); ++column) {
    if (is_asleep_[column]) continue;
    awake += columns_[column].size();
    if (lower_[column] == upper_[column]) fixed += columns_[column].size();
  }
  work_ += column_count();
  if (kAwakePerFixed * fixed <= awake) return;
  for (Index column = 0; column < column_count(); ++column) is_asleep_[column] = lower_[column] == upper_[column];
  for (Entries& row : rows_) std::erase_if(row, [this](const Entry& entry) { return is_asleep_[entry.index]; });
  work_ += 2 * awake;
}

void DualSimplex::wake(Index column) {
  reduced_costs_[column] = reduced_cost(column);
  is_asleep_[column] = false;
  for (const auto& [row, value] : columns_[column]) rows_[row].push_back({column, value});
  work_ += 4 * columns_[column].size();
}

void DualSimplex::set_bounds(Index column, double lower, double upper) {
  if (is_asleep_[column] && (lower != lower_[column] || upper != upper_[column])) wake(column);
  lower_[column] = lower;
  upper_[column] = upper;
  if (!factorised_) return;
  if (is_basic(column)) {
    set_basic_value(slots_[column], values_[column]);
  } else {
    move_to_preferred_bound(column);
  }
}

void DualSimplex::add_column(Index variable, double factor) {
  if (variable >= column_count()) return by_row_.add(variable - column_count(), -factor);
  work_ += by_row_.add(columns_[variable], factor);
}

void DualSimplex::move_nonbasic(Index variable, double value) {
  const double change = value - std::exchange(values_[variable], value);
  if (change == 0) return;
  objective_ += reduced_costs_[variable] * change;
  add_column(variable, change);
}

void DualSimplex::move_to_preferred_bound(Index variable) {
  const double cost = reduced_costs_[variable];
  const bool up = std::abs(cost) > 2 * dual_tolerance_ ? cost < 0 : values_[variable] >= upper_[variable];
  move_nonbasic(variable, up ? upper_[variable] : lower_[variable]);
}

void DualSimplex::set_basic_value(Index slot, double value) {
  const Index variable = basic_[slot];
  values_[variable] = value;
  const double violation = std::max(lower_[variable] - value, value - upper_[variable]);
  if (violation > kPrimalTolerance) {
    violations_.set(slot, violation);
  } else {
    violations_.take(slot);
  }
  work_ += 6;
}

void DualSimplex::move_basics() {
  factors_.solve(by_row_, by_slot_);
  by_slot_.drain([&](Index slot, double change) { set_basic_value(slot, values_[basic_[slot]] - change); });
}

void DualSimplex::recompute_reduced_costs() {
  for (Index slot = 0; slot < row_count(); ++slot) by_slot_.set(slot, costs_[basic_[slot]]);
  factors_.solve_transposed(by_slot_, by_row_);
  reduced_costs_ = costs_;
  by_row_.drain([&](Index row, double dual) {
    reduced_costs_[column_count() + row] = dual;
    for (const auto& [column, value] : rows_[row]) reduced_costs_[column] -= dual * value;
    work_ += rows_[row].size();
  });
  for (const Index variable : basic_) reduced_costs_[variable] = 0;
}

void DualSimplex::recompute_values() {
  for (Index variable = 0; variable < values_.size(); ++variable) {
    if (is_basic(variable)) continue;
    if (values_[variable] != 0) add_column(variable, values_[variable]);
    move_to_preferred_bound(variable);
  }
  for (Index slot = 0; slot < row_count(); ++slot) set_basic_value(slot, 0);
  move_basics();
  objective_ = std::inner_product(costs_.begin(), costs_.end(), values_.begin(), 0.0);
  work_ += 8 * values_.size();
}

void DualSimplex::refactorise() {
  for (const auto& [slot, row] : factors_.factorise(columns_, basic_)) {
    slots_[basic_[slot]] = kNoIndex;
    basic_[slot] = column_count() + row;
    slots_[basic_[slot]] = slot;
    weights_[slot] = 1;
  }
  for (SparseVector* vector : {&violations_, &by_row_, &by_slot_}) {
    vector->clear();
    vector->resize(row_count());
  }
  by_variable_.resize(values_.size());
  put_fixed_columns_to_sleep();
  recompute_reduced_costs();
  recompute_values();
  factorised_ = true;
}

Index DualSimplex::choose_leaving() {
  Index best = kNoIndex;
  double steepest = 0;
  violations_.ascend([&](Index slot, double violation) {
    work_ += 3;
    if (violation * violation <= steepest * weights_[slot]) return;
    steepest = violation * violation / weights_[slot];
    best = slot;
  });
  return best;
}

void DualSimplex::compute_pivot_row(Index slot, double direction) {
  factors_.inverse_row(slot, by_row_);
  by_row_.move_to(inverse_row_);
  for (auto& [row, multiplier] : inverse_row_) {
    multiplier *= direction;
    by_variable_.set(column_count() + row, -multiplier);
    work_ += 6 + by_variable_.add(rows_[row], multiplier);
  }
  by_variable_.move_to(pivot_row_);
  ratio_test_.clear();
  for (const auto& [variable, value] : pivot_row_) {
    const double range = upper_[variable] - lower_[variable];
    if (range == 0) continue;
    const double pivot = values_[variable] == lower_[variable] ? value : -value;
    if (pivot > kPivotTolerance && !is_basic(variable))
      ratio_test_.add({std::max(0.0, reduced_costs_[variable] / value), pivot, range, variable});
  }
  work_ += 12 * pivot_row_.size() + values_.size() / 32;
}

void DualSimplex::update_weights(Index slot, double pivot) {
  double weight = 0;
  for (const Entry& entry : inverse_row_) weight += entry.value * entry.value;
  by_row_.add(inverse_row_, 1);
  factors_.solve(by_row_, by_slot_);
  for (const auto& [other, value] : pivot_column_) {
    const double factor = value / pivot;
    weights_[other] = std::clamp(weights_[other] + factor * (factor * weight - 2 * by_slot_[other]), 1e-4, 1e30);
  }
  weights_[slot] = std::max(weight / (pivot * pivot), 1e-8);
  by_slot_.clear();
  work_ += 4 * pivot_column_.size();
}

// Returns false if the slot's row seems to show that the program is infeasible.
bool DualSimplex::iterate(Index slot) {
  const Index leaving = basic_[slot];
  const double direction = values_[leaving] > upper_[leaving] ? 1 : -1;
  compute_pivot_row(slot, direction);
  const std::optional<Index> entering = ratio_test_.choose(violations_[slot], kPrimalTolerance, dual_tolerance_);
  work_ += 200 + ratio_test_.work();
  if (!entering) return false;
  ++iterations_;

  add_column(*entering, 1);
  factors_.solve_entering(by_row_, by_slot_);
  const double pivot = by_slot_[slot];
  by_slot_.move_to(pivot_column_);
  if (std::abs(pivot) < kPivotTolerance / 2) {  // the two solves disagree, so new factors are worth a try
    factorised_ = false;
    return factors_.updates() > 0;
  }
  update_weights(slot, direction * pivot);

  for (const RatioTest::Breakpoint& flip : ratio_test_.flips()) {
    const Index variable = flip.variable;
    move_nonbasic(variable, values_[variable] == lower_[variable] ? upper_[variable] : lower_[variable]);
  }
  if (!ratio_test_.flips().empty()) move_basics();
  const double bound = direction > 0 ? upper_[leaving] : lower_[leaving];
  const double primal_step = (values_[leaving] - bound) / pivot;
  for (const auto& [other, value] : pivot_column_) set_basic_value(other, values_[basic_[other]] - primal_step * value);
  const double dual_step = std::max(0.0, reduced_costs_[*entering] / (direction * pivot));
  objective_ += dual_step * direction * pivot * primal_step;
  for (const auto& [variable, value] : pivot_row_) reduced_costs_[variable] -= dual_step * value;

  values_[leaving] = bound;
  reduced_costs_[leaving] = -direction * dual_step;
  reduced_costs_[*entering] = 0;
  slots_[leaving] = kNoIndex;
  slots_[*entering] = slot;
  basic_[slot] = *entering;
  set_basic_value(slot, values_[*entering] + primal_step);
  factorised_ = factors_.update(slot, pivot);
  return true;
}

DualSimplex::Status DualSimplex::solve(std::uint64_t ticks, double cutoff) {
  const std::uint64_t last_tick = this->ticks() + ticks;
  if (factorised_) move_basics();
  for (bool first = true;; first = false) {
    if (!factorised_) refactorise();
    if (objective_ > cutoff) return Status::cut_off;
    const Index slot = choose_leaving();
    if (slot == kNoIndex) return Status::optimal;
    if (!first && this->ticks() >= last_tick) return Status::unfinished;
    if (!iterate(slot)) return Status::infeasible;
  }
}

Entries DualSimplex::duals() const {
  Entries duals;
  for (Index row = 0; row < row_count(); ++row) {
    const double dual = reduced_costs_[column_count() + row];
    if (dual != 0 && !is_basic_row(row)) duals.push_back({row, dual});
  }
  return duals;
}

double DualSimplex::reduced_cost(Index column) const {
  if (!is_asleep_[column]) return reduced_costs_[column];
  if (is_basic(column)) return 0;
  double cost = costs_[column];
  for (const auto& [row, value] : columns_[column]) cost -= reduced_costs_[column_count() + row] * value;
  return cost;
}

Entries DualSimplex::ray_by_column(std::span<const Index> columns) const {
  Entries multipliers;
  if (columns.empty()) return multipliers;
  std::vector<double> by_row(row_count(), 0);
  for (const auto& [row, multiplier] : inverse_row_) by_row[row] = multiplier;
  for (const Index column : columns) {
    double sum = 0;
    for (const auto& [row, value] : columns_[column]) sum += by_row[row] * value;
    if (std::abs(sum) > SparseVector::kNegligible) multipliers.push_back({column, -sum});
  }
  return multipliers;
}

Entries DualSimplex::tableau_multipliers(Index basic_column) {
  Entries multipliers;
  factors_.inverse_row(slots_[basic_column], by_row_);
  by_row_.move_to(multipliers);
  return multipliers;
}

}  // namespace ratchet::lp
