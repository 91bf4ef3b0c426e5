#include "lp/factorisation.hpp"

namespace ratchet::lp {

void Factorisation::place(Index row, Index slot, double diagonal) {
  position_of_row_[row] = position_of_slot_[slot] = static_cast<Index>(row_at_.size());
  row_at_.push_back(row);
  slot_at_.push_back(slot);
  diagonal_.push_back(diagonal);
}

// Eliminates on the rows that no logical variable has taken.
void Factorisation::place_structurals(std::span<const Entries> columns, std::span<const Index> variables) {
  elimination_.reset(size_);
  for (Index slot = 0; slot < size_; ++slot) {
    if (variables[slot] >= columns.size()) continue;
    for (const auto& [row, value] : columns[variables[slot]]) {
      if (position_of_row_[row] == kNoIndex) elimination_.add(row, slot, value);
    }
  }
  elimination_.start();
  while (const std::optional<Elimination::Pivot> pivot = elimination_.next())
    place(pivot->row, pivot->column, pivot->value);
  work_ += elimination_.take_work();
}

std::vector<Factorisation::Replacement> Factorisation::factorise(std::span<const Entries> columns,
                                                                 std::span<const Index> variables) {
  const auto structurals = static_cast<Index>(columns.size());
  size_ = static_cast<Index>(variables.size());
  position_of_row_.assign(size_, kNoIndex);
  position_of_slot_.assign(size_, kNoIndex);
  row_at_.clear();
  slot_at_.clear();
  diagonal_.clear();
  for (Index slot = 0; slot < size_; ++slot) {
    if (variables[slot] >= structurals) place(variables[slot] - structurals, slot, -1);
  }
  const auto logicals = static_cast<Index>(row_at_.size());
  place_structurals(columns, variables);

  std::vector<Replacement> replacements;
  for (Index slot = 0, row = 0; slot < size_; ++slot) {
    if (position_of_slot_[slot] != kNoIndex) continue;
    while (position_of_row_[row] != kNoIndex) ++row;
    replacements.push_back({slot, row++});
  }
  if (!replacements.empty()) {
    std::vector<Index> mended(variables.begin(), variables.end());
    for (const auto& [slot, row] : replacements) mended[slot] = structurals + row;
    for (const Replacement& further : factorise(columns, mended)) replacements.push_back(further);
    return replacements;
  }

  for (auto* lists : {&lower_columns_, &lower_rows_, &upper_columns_, &upper_rows_})
    reset_lists(*lists, size_ + kMostUpdates);
  for (Index position = logicals; position < size_; ++position) {
    for (const auto& [row, value] : columns[variables[slot_at_[position]]]) {
      if (position_of_row_[row] < logicals) upper_rows_[position_of_row_[row]].push_back({position, value});
    }
  }
  take_factors(logicals);
  return {};
}

void Factorisation::take_factors(Index first_position) {
  for (Index position = first_position; position < size_; ++position) {
    for (const auto& [slot, value] : elimination_.upper(row_at_[position]))
      upper_rows_[position].push_back({position_of_slot_[slot], value});
    for (const auto& [row, value] : elimination_.lower(row_at_[position]))
      lower_rows_[position].push_back({position_of_row_[row], value});
  }
  fresh_entries_ = size_;
  for (Index position = 0; position < size_; ++position) {
    for (const auto& [other, value] : upper_rows_[position]) upper_columns_[other].push_back({position, value});
    for (const auto& [other, value] : lower_rows_[position]) lower_columns_[other].push_back({position, value});
    fresh_entries_ += upper_rows_[position].size() + lower_rows_[position].size();
  }
  added_entries_ = 0;
  etas_.clear();
  at_hand_.resize(size_ + kMostUpdates);
  work_ += 1000 + 20 * std::uint64_t{size_} + 8 * fresh_entries_;
}

void Factorisation::solve(SparseVector& by_row, SparseVector& by_slot, Entries* spike) {
  by_row.drain([&](Index row, double value) { at_hand_.set(position_of_row_[row], value); });
  at_hand_.ascend([&](Index position, double value) { work_ += 4 + at_hand_.add(lower_columns_[position], -value); });
  Index next = size_;
  for (const RowEta& eta : etas_) {
    double sum = at_hand_.take(eta.from);
    for (const auto& [position, value] : eta.combination) sum += value * at_hand_[position];
    if (sum != 0) at_hand_.set(next, sum);
    ++next;
    work_ += 2 + eta.combination.size() / 2;
  }
  if (spike != nullptr) {
    spike->clear();
    at_hand_.ascend([&](Index position, double value) { spike->push_back({position, value}); });
  }
  at_hand_.descend([&](Index position, double value) {
    const double solved = value / diagonal_[position];
    by_slot.add(slot_at_[position], solved);
    work_ += 8 + at_hand_.add(upper_columns_[position], -solved);
  });
  at_hand_.clear();
  work_ += size_ / 16;
}

void Factorisation::finish_transposed(SparseVector& by_row, Entries* partial) {
  at_hand_.ascend([&](Index position, double value) {
    const double solved = value / diagonal_[position];
    at_hand_.set(position, solved);
    if (partial != nullptr) partial->push_back({position, solved});
    work_ += 8 + at_hand_.add(upper_rows_[position], -solved);
  });
  for (std::size_t index = etas_.size(); index-- > 0;) {
    const double value = at_hand_.take(static_cast<Index>(size_ + index));
    if (value == 0) continue;
    at_hand_.set(etas_[index].from, value);
    work_ += at_hand_.add(etas_[index].combination, value);
  }
  at_hand_.descend([&](Index position, double value) {
    by_row.add(row_at_[position], value);
    work_ += 4 + at_hand_.add(lower_rows_[position], -value);
  });
  at_hand_.clear();
  work_ += size_ / 16 + etas_.size();
}

void Factorisation::solve_transposed(SparseVector& by_slot, SparseVector& by_row) {
  by_slot.drain([&](Index slot, double value) { at_hand_.set(position_of_slot_[slot], value); });
  finish_transposed(by_row, nullptr);
}

void Factorisation::inverse_row(Index slot, SparseVector& by_row) {
  at_hand_.set(position_of_slot_[slot], 1);
  inverse_upper_row_.clear();
  finish_transposed(by_row, &inverse_upper_row_);
}

bool Factorisation::update(Index slot, double pivot) {
  const Index old = position_of_slot_[slot];
  const auto fresh = static_cast<Index>(slot_at_.size());
  for (const Entry& entry : upper_columns_[old]) {
    work_ += upper_rows_[entry.index].size() / 2;
    remove_entry(upper_rows_[entry.index], old);
  }
  for (const Entry& entry : upper_rows_[old]) {
    work_ += upper_columns_[entry.index].size() / 2;
    remove_entry(upper_columns_[entry.index], old);
  }
  at_hand_.add(spike_, 1);
  RowEta& eta = etas_.emplace_back(RowEta{old, {}});
  double diagonal = at_hand_.take(old);
  for (const auto& [position, value] : inverse_upper_row_) {
    if (position == old) continue;
    eta.combination.push_back({position, value * diagonal_[old]});
    diagonal += value * diagonal_[old] * at_hand_[position];
  }
  at_hand_.move_to(upper_columns_[fresh]);
  for (const auto& [position, value] : upper_columns_[fresh]) upper_rows_[position].push_back({fresh, value});
  position_of_slot_[slot] = fresh;
  slot_at_.push_back(slot);
  diagonal_.push_back(diagonal);
  added_entries_ += spike_.size() + eta.combination.size();
  work_ += 6 * (spike_.size() + eta.combination.size());
  const bool exact = std::abs(diagonal - pivot * diagonal_[old]) < 1e-7 * std::abs(diagonal);
  return exact && etas_.size() < kMostUpdates && added_entries_ < 1000 + 3 * fresh_entries_;
}

}  // namespace ratchet::lp
