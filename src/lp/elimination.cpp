#include "lp/elimination.hpp"

#include <algorithm>
#include <limits>

namespace ratchet::lp {
namespace {

constexpr double kLeastPivot = 1e-9;
constexpr double kLeastShareOfRow = 0.05;
constexpr int kColumnsToCompare = 3;

}  // namespace

void Elimination::reset(Index size) {
  reset_lists(rows_, size);
  reset_lists(subtracted_, size);
  reset_lists(columns_, size);
  has_pivot_.assign(size, false);
  places_.assign(size, kNoIndex);
  singleton_rows_.clear();
}

void Elimination::add(Index row, Index column, double value) {
  rows_[row].push_back({column, value});
  columns_[column].push_back(row);
}

void Elimination::start() {
  const auto size = static_cast<Index>(rows_.size());
  links_.resize(2 * std::size_t{size} + 1);
  for (Index index = 0; index < links_.size(); ++index) links_[index] = {index, index};
  linked_ = 0;
  for (Index index = 0; index < size; ++index) {
    link(index);
    if (rows_[index].size() == 1) singleton_rows_.push_back(index);
  }
}

void Elimination::link(Index column) {
  if (columns_[column].empty()) return;
  const auto head = static_cast<Index>(rows_.size() + columns_[column].size());
  links_[column] = {head, links_[head].after};
  links_[links_[head].after].before = column;
  links_[head].after = column;
  ++linked_;
}

void Elimination::unlink(Index column) {
  const auto [before, after] = std::exchange(links_[column], {column, column});
  if (before == column) return;
  links_[before].after = after;
  links_[after].before = before;
  --linked_;
}

void Elimination::consider(Index column, std::optional<Pivot>& best, std::size_t& least_fill) {
  const std::size_t others = columns_[column].size() - 1;
  for (const Index row : columns_[column]) {
    const std::size_t fill = others * (rows_[row].size() - 1);
    if (fill >= least_fill) continue;
    double largest = 0;
    double value = 0;
    for (const Entry& entry : rows_[row]) {
      largest = std::max(largest, std::abs(entry.value));
      if (entry.index == column) value = entry.value;
    }
    work_ += rows_[row].size();
    if (std::abs(value) < std::max(kLeastPivot, others == 0 ? 0 : kLeastShareOfRow * largest)) continue;
    best = {row, column, value};
    least_fill = fill;
  }
}

std::optional<Elimination::Pivot> Elimination::choose() {
  const auto size = static_cast<Index>(rows_.size());
  const bool has_singleton_column = size > 0 && links_[size + 1].after != size + 1;
  while (!has_singleton_column && !singleton_rows_.empty()) {
    const Index row = singleton_rows_.back();
    singleton_rows_.pop_back();
    if (!has_pivot_[row] && rows_[row].size() == 1 && std::abs(rows_[row].front().value) >= kLeastPivot)
      return Pivot{row, rows_[row].front().index, rows_[row].front().value};
  }
  std::optional<Pivot> best;
  std::size_t least_fill = std::numeric_limits<std::size_t>::max();
  int compared = 0;
  for (Index head = size + 1, unseen = linked_; unseen > 0; ++head) {
    for (Index column = links_[head].after; column != head; column = links_[column].after, --unseen) {
      consider(column, best, least_fill);
      if (best && (least_fill == 0 || ++compared == kColumnsToCompare)) return best;
    }
  }
  return best;
}

void Elimination::subtract(const Pivot& pivot, Index row) {
  Entries& entries = rows_[row];
  const double factor = remove_entry(entries, pivot.column) / pivot.value;
  subtracted_[row].push_back({pivot.row, factor});
  work_ += 4 + entries.size() / 2;
  if (!rows_[pivot.row].empty()) {
    for (Index place = 0; place < entries.size(); ++place) places_[entries[place].index] = place;
    for (const auto& [column, value] : rows_[pivot.row]) {
      if (const Index place = places_[column]; place < entries.size() && entries[place].index == column) {
        entries[place].value -= factor * value;
      } else {
        entries.push_back({column, -factor * value});
        columns_[column].push_back(row);
      }
    }
    work_ += entries.size() + rows_[pivot.row].size();
  }
  if (entries.size() == 1) singleton_rows_.push_back(row);
}

std::optional<Elimination::Pivot> Elimination::next() {
  const std::optional<Pivot> pivot = choose();
  if (!pivot) return pivot;
  has_pivot_[pivot->row] = true;
  for (const Entry& entry : rows_[pivot->row]) {
    unlink(entry.index);
    std::vector<Index>& rows = columns_[entry.index];
    *std::find(rows.begin(), rows.end(), pivot->row) = rows.back();
    rows.pop_back();
    work_ += 12 + rows.size() / 4;
  }
  remove_entry(rows_[pivot->row], pivot->column);
  for (const Index row : columns_[pivot->column]) subtract(*pivot, row);
  for (const Entry& entry : rows_[pivot->row]) link(entry.index);
  return pivot;
}

}  // namespace ratchet::lp
