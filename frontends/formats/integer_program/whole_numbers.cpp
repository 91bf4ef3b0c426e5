#include "formats/integer_program/whole_numbers.hpp"

#include <algorithm>

#include "formats/integer_program/mixed_program.hpp"
#include "problem/floats.hpp"

namespace ratchet::integer_program {
namespace {

void read_bound(std::optional<Decimal>& bound, bool integer, Integer (Fraction::*inwards)() const) {
  if (!bound || bound->places == 0) return;
  const Fraction meant = floats::meant_by(*bound);
  bound = integer ? Decimal{(meant.*inwards)()} : meant.to_decimal().value_or(*bound);
}

double magnitude_of(const Interval& bounds) {
  if (!bounds.is_bounded()) return floats::kUnbounded;
  return std::max({1.0, -ratio(bounds.lower->floor(), 1), ratio(bounds.upper->ceiling(), 1)});
}

class Scaler {
 public:
  explicit Scaler(const Program& program) : columns_(program.columns), locks_(locks_of(program)) {}

  void make_whole(Row& row) const {
    if (row.set_type != 0) return;
    row.is_equation = row.sides.is_point();
    if (is_whole(row.sides.lower) && is_whole(row.sides.upper) && is_whole(row.entries)) return;
    floats::Row written{.lower = row.sides.lower, .upper = row.sides.upper};
    written.terms.reserve(row.entries.size());
    for (Entry& entry : row.entries) {
      if (is_unresolved(entry.column) || is_unresolved(entry.second)) written.continuous = true;
      if (can_make_up_for_errors(entry, row)) written.tolerant = false;
      floats::Product product = take_product(entry, row.eliminated);
      (entry.column == kNoColumn ? written.constants : written.terms).push_back(std::move(product));
    }
    std::erase_if(row.entries, [](const Entry& entry) { return entry.column == kNoColumn; });
    floats::WholeRow whole = floats::read_row(written);
    put_back(whole.coefficients, row.entries);
    if (whole.lower) row.sides.lower = {*whole.lower};
    if (whole.upper) row.sides.upper = {*whole.upper};
  }

  Fraction make_whole(std::vector<Entry>& objective) const {
    if (is_whole(objective)) return Fraction(1);
    std::vector<ColumnId> eliminated;
    std::vector<floats::Product> costs;
    costs.reserve(objective.size());
    for (Entry& entry : objective) costs.push_back(take_product(entry, eliminated));
    Fractions whole = floats::read_costs(costs);
    put_back(whole.numerators, objective);
    return Fraction(1, whole.denominator);
  }

 private:
  bool is_fixed(ColumnId column) const { return column != kNoColumn && columns_[column].is_defined(); }
  bool is_unresolved(ColumnId column) const { return column != kNoColumn && columns_[column].is_unresolved(); }

  // As a makespan does, which nothing keeps from growing until the row holds.
  bool can_make_up_for_errors(const Entry& entry, const Row& row) const {
    if (!is_unresolved(entry.column) || entry.coefficient.digits == 0) return false;
    const Interval& bounds = columns_[entry.column].bounds;
    const bool must_rise = (entry.coefficient.digits > 0) == row.sides.lower.has_value();
    return must_rise ? !bounds.upper && !locks_[entry.column].up : !bounds.lower && !locks_[entry.column].down;
  }

  static bool is_whole(const std::optional<Decimal>& side) { return !side || side->places == 0; }

  bool is_whole(const std::vector<Entry>& entries) const {
    return std::ranges::all_of(entries, [&](const Entry& entry) {
      return entry.coefficient.places == 0 && !is_fixed(entry.column) && !is_fixed(entry.second);
    });
  }

  // Takes the fixed columns out of the entry.
  floats::Product take_product(Entry& entry, std::vector<ColumnId>& eliminated) const {
    floats::Product product{std::move(entry.coefficient)};
    for (ColumnId* const column : {&entry.column, &entry.second}) {
      if (is_fixed(*column)) {
        product.factor = product.factor * *columns_[*column].bounds.lower;
        eliminated.push_back(std::exchange(*column, kNoColumn));
      } else if (*column != kNoColumn) {
        product.magnitude *= magnitude_of(columns_[*column].bounds);
      }
    }
    if (entry.column == kNoColumn) std::swap(entry.column, entry.second);
    return product;
  }

  static void put_back(std::vector<Integer>& coefficients, std::vector<Entry>& entries) {
    for (std::size_t place = 0; place < entries.size(); ++place)
      entries[place].coefficient = {std::move(coefficients[place])};
  }

  const std::vector<Column>& columns_;
  std::vector<Locks> locks_;
};

}  // namespace

void read_bounds(Program& program) {
  for (Column& column : program.columns) {
    read_bound(column.bounds.lower, column.integer, &Fraction::ceiling);
    read_bound(column.bounds.upper, column.integer, &Fraction::floor);
    if (column.binary) column.bounds.narrow_to_binary();
  }
}

Fraction make_whole(Program& program) {
  const Scaler scaler(program);
  for (Row& row : program.rows) scaler.make_whole(row);
  for (FurtherObjective& further : program.further_objectives) further.unit = scaler.make_whole(further.entries);
  return scaler.make_whole(program.objective);
}

}  // namespace ratchet::integer_program
