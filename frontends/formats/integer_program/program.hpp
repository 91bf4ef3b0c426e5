#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "formats/input/scanner.hpp"
#include "problem/instance.hpp"

// What the LP and MPS readers have in common: the program as such a file states it, and its way to a model.
namespace ratchet::integer_program {

using ColumnId = std::uint32_t;
inline constexpr ColumnId kNoColumn = kNoVar;

// A side that is missing is infinite.
struct Interval {
  bool is_bounded() const { return lower && upper; }
  bool is_empty() const { return is_bounded() && lower > upper; }
  bool is_point() const { return lower && lower == upper; }
  bool is_binary() const { return is_bounded() && lower >= Decimal{0} && upper <= Decimal{1}; }

  void narrow_to_binary() {
    lower = std::max(lower.value_or(Decimal{0}), Decimal{0});
    upper = std::min(upper.value_or(Decimal{1}), Decimal{1});
  }

  std::optional<Decimal> lower{};
  std::optional<Decimal> upper{};
};

using Ranges = std::vector<Interval>;  // by column

// Writers say 1e20 or 1e30 for a variable that has no bound.
inline std::optional<Decimal> finite(const Decimal& bound) {
  if (bound.digits.fits_int64()) return bound;
  const Decimal infinity{power_of_ten(20)};
  return bound < infinity && bound > -infinity ? std::optional(bound) : std::nullopt;
}

struct Column {
  bool is_unresolved() const { return !integer && !continuous; }
  bool is_defined() const { return continuous && !continuous->has_step(); }
  Fraction step() const { return continuous && continuous->has_step() ? continuous->step : Fraction(1); }

  std::string name;
  std::uint64_t line = 0;            // where it first occurs
  std::uint64_t bounds_line = line;  // where it last got a bound
  bool integer = false;
  bool binary = false;  // declared so, which narrows whatever bounds it has
  Interval bounds{Decimal(), std::nullopt};

  // Once this is set, the column stands for the number of the variable's steps, or for 0 if it has a definition.
  std::shared_ptr<const Continuous> continuous{};
};

// The coefficient times none, one or two columns.
struct Entry {
  Decimal coefficient;
  ColumnId column = kNoColumn;
  ColumnId second = kNoColumn;
};

struct Indicator {
  ColumnId column = kNoColumn;
  bool value = true;
  bool implies_row = true;
  bool follows_from_row = false;
};

struct Row {
  bool has_converse() const { return indicator && indicator->follows_from_row; }

  std::uint64_t line = 0;
  std::vector<Entry> entries{};
  Interval sides{};
  std::optional<Indicator> indicator{};
  std::string text{};                  // if the scanner quotes
  std::vector<ColumnId> eliminated{};  // the fixed continuous columns that it had
  bool is_equation = false;            // as it was written, though a tolerance may have parted its sides

  // 1 or 2 for a special ordered set: at most so many entries may be non-zero, and only neighbours. It has no sides,
  // and its coefficients are the rising weights.
  std::uint32_t set_type = 0;
};

// With repeats, and with the indicator.
template <class AnyRow, class Visit>
void for_each_column(AnyRow& row, Visit visit) {
  for (auto& entry : row.entries) {
    if (entry.column != kNoColumn) visit(entry.column);
    if (entry.second != kNoColumn) visit(entry.second);
  }
  if (row.indicator) visit(row.indicator->column);
}

struct FurtherObjective {
  std::uint64_t line = 0;
  Goal goal = Goal::minimise;
  std::vector<Entry> entries{};
  Fraction unit{1};  // what they count in, once they are whole
};

class Program {
 public:
  std::optional<ColumnId> find(const std::string& name) const {
    const auto found = by_name_.find(name);
    return found == by_name_.end() ? std::nullopt : std::optional(found->second);
  }

  ColumnId find_or_add(const std::string& name, const input::Scanner& scanner) {
    if (name.size() > input::kLongestName) scanner.fail("a name must not be longer than 65536 bytes");
    const auto [entry, fresh] = by_name_.try_emplace(name, static_cast<ColumnId>(columns.size()));
    if (!fresh) return entry->second;
    if (std::ranges::any_of(name, [](unsigned char byte) { return byte < ' ' || byte == 0x7f; }))
      scanner.fail("the name " + input::in_quotes(name) + " holds a control character");
    columns.push_back({name, scanner.line()});
    return entry->second;
  }

  Ranges stated_ranges() const {
    Ranges ranges;
    ranges.reserve(columns.size());
    for (const Column& column : columns) ranges.push_back(column.bounds);
    return ranges;
  }

  Goal goal = Goal::minimise;
  std::vector<Entry> objective;
  std::vector<Row> rows;
  std::vector<Column> columns;

  std::vector<FurtherObjective> further_objectives;
  std::vector<Rank> ranks;  // of all objectives, if the file ranks them

 private:
  std::unordered_map<std::string, ColumnId> by_name_;
};

}  // namespace ratchet::integer_program
