#include "formats/integer_program/bounds.hpp"

#include <algorithm>

namespace ratchet::integer_program {
namespace {

// A side of a linear row, as "the sum is at most the limit", with each column once.
struct Side {
  std::vector<Entry> entries;
  Decimal limit;
  std::uint32_t unbounded = 0;  // entries that can be as small as they like
};

Side upper_side(const std::vector<Entry>& entries, const Decimal& limit, const Decimal& sign) {
  std::vector<Entry> sorted = entries;
  std::ranges::sort(sorted, {}, &Entry::column);
  Side side{{}, limit * sign};
  for (const Entry& entry : sorted) {
    if (entry.column == kNoColumn) {
      side.limit += -entry.coefficient * sign;
    } else if (!side.entries.empty() && side.entries.back().column == entry.column) {
      side.entries.back().coefficient += entry.coefficient * sign;
    } else {
      side.entries.push_back({entry.coefficient * sign, entry.column});
    }
  }
  std::erase_if(side.entries, [](const Entry& entry) { return entry.coefficient.digits == 0; });
  return side;
}

// A side can give a bound once at most one of its entries is unbounded below, so it is looked at twice at most.
class Derivation {
 public:
  explicit Derivation(const Program& program) : waiting_sides_(2 * program.columns.size()) {
    for (const Column& column : program.columns) {
      Interval& bounds = bounds_.emplace_back(column.bounds);
      if (column.integer && bounds.lower) bounds.lower = {bounds.lower->ceiling()};
      if (column.integer && bounds.upper) bounds.upper = {bounds.upper->floor()};
      derived_.push_back(!bounds.lower);
      derived_.push_back(!bounds.upper);
    }
    for (const Row& row : program.rows) add(row);
  }

  std::vector<Interval> run() && {
    while (!ready_.empty()) {
      const std::size_t side = ready_.back();
      ready_.pop_back();
      tighten_by(sides_[side]);
    }
    for (const Side& side : sides_) tighten_by(side);  // the first bound found may be far from the best
    return std::move(bounds_);
  }

 private:
  // Of the bound at which the entry is least. That at which it is greatest has the last bit flipped.
  static std::size_t least_slot(const Entry& entry) {
    return 2 * std::size_t{entry.column} + (entry.coefficient.digits < 0 ? 1 : 0);
  }
  std::optional<Decimal>& bound(std::size_t slot) {
    return slot % 2 == 0 ? bounds_[slot / 2].lower : bounds_[slot / 2].upper;
  }

  void add(const Row& row) {
    const auto is_open = [&](const Entry& entry) {
      return entry.column != kNoColumn && !(bounds_[entry.column].lower && bounds_[entry.column].upper);
    };
    const auto is_product = [](const Entry& entry) { return entry.second != kNoColumn; };
    if (row.indicator || std::ranges::none_of(row.entries, is_open) || std::ranges::any_of(row.entries, is_product))
      return;
    if (row.sides.upper) add(upper_side(row.entries, *row.sides.upper, {1}));
    if (row.sides.lower) add(upper_side(row.entries, *row.sides.lower, {-1}));
  }

  void add(Side side) {
    for (const Entry& entry : side.entries) {
      if (bound(least_slot(entry))) continue;
      ++side.unbounded;
      waiting_sides_[least_slot(entry)].push_back(sides_.size());
    }
    if (side.unbounded <= 1) ready_.push_back(sides_.size());
    sides_.push_back(std::move(side));
  }

  void tighten_by(const Side& side) {
    if (side.unbounded > 1) return;
    Decimal room = side.limit;
    for (const Entry& entry : side.entries) {
      if (const std::optional<Decimal>& least = bound(least_slot(entry))) room += -entry.coefficient * *least;
    }
    for (const Entry& entry : side.entries) {
      const std::optional<Decimal>& least = bound(least_slot(entry));
      if (!derived_[least_slot(entry) ^ 1U] || (least && side.unbounded > 0)) continue;
      const Decimal most = least ? room + entry.coefficient * *least : room;
      const bool positive = entry.coefficient.digits > 0;
      const Integer quotient = floor_of_quotient(most, positive ? entry.coefficient : -entry.coefficient);
      improve(least_slot(entry) ^ 1U, {positive ? quotient : -quotient});
    }
  }

  void improve(std::size_t slot, const Decimal& value) {
    std::optional<Decimal>& known = bound(slot);
    if (!finite(value) || (known && (slot % 2 == 0 ? value <= known : value >= known))) return;
    known = value;
    for (const std::size_t side : std::exchange(waiting_sides_[slot], {})) {
      if (--sides_[side].unbounded <= 1) ready_.push_back(side);
    }
  }

  std::vector<Interval> bounds_;
  std::vector<bool> derived_;                            // by slot: a column's lower bound, then its upper one
  std::vector<std::vector<std::size_t>> waiting_sides_;  // by slot
  std::vector<Side> sides_;
  std::vector<std::size_t> ready_;
};

}  // namespace

std::vector<Interval> derive_bounds(const Program& program) { return Derivation(program).run(); }

void widen_derived_bounds(const Program& program, std::vector<Interval>& bounds) {
  Decimal largest_side{1};
  Decimal largest_sum{1};
  std::vector<bool> is_indicator(bounds.size(), false);
  const auto note_sides = [&](const Interval& sides) {
    for (const Decimal& side : {sides.lower.value_or(Decimal()), sides.upper.value_or(Decimal())}) {
      if (finite(side)) largest_side = std::max({largest_side, side, -side});
    }
  };
  for (const Interval& interval : bounds) note_sides(interval);
  for (const Row& row : program.rows) {
    note_sides(row.sides);
    Decimal sum;
    for (const Entry& entry : row.entries) sum += std::max(entry.coefficient, -entry.coefficient);
    largest_sum = std::max(largest_sum, sum);
    if (row.indicator) is_indicator[row.indicator->column] = true;
  }
  const Decimal far{(largest_side * largest_sum).ceiling() * 16};
  for (ColumnId id = 0; id < bounds.size(); ++id) {
    if (is_indicator[id]) continue;
    if (bounds[id].lower && !program.columns[id].bounds.lower) bounds[id].lower = -far;
    if (bounds[id].upper && !program.columns[id].bounds.upper) bounds[id].upper = far;
  }
}

}  // namespace ratchet::integer_program
