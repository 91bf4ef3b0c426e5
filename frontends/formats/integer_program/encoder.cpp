#include "formats/integer_program/encoder.hpp"

#include <array>
#include <cassert>

#include "formats/integer_program/constraints.hpp"

namespace ratchet::integer_program {
namespace {

// What its bits come to, such as "n - 3" or "time / 0.5".
std::string text_of_bits(const IntegerVariable& integer) {
  std::string text = integer.name;
  if (integer.continuous && integer.continuous->step != Fraction(1))
    text.append(" / (").append(integer.continuous->step.to_string()).append(")");
  if (integer.offset != 0) text.append(integer.offset > 0 ? " - " : " + ").append(absolute(integer.offset).to_string());
  return text;
}

}  // namespace

void Encoder::add_column(const Column& column, const Interval& range, bool named) {
  const Var first = builder_.variable_count();
  assert(first == names_.others.size());  // no row has added a variable yet
  const bool binary = column.integer && range.is_binary();
  const BinaryInteger& bits =
      columns_.emplace_back(binary ? BinaryInteger::between(0, 1, first)
                                   : BinaryInteger::between(range.lower->floor(), range.upper->floor(), first));
  names_.integers.push_back({column.name, bits.offset, first, bits.bit_count, column.continuous});
  const std::string of_what = binary ? "" : " of " + text_of_bits(names_.integers.back());
  for (std::uint32_t bit = 0; bit < bits.bit_count; ++bit) {
    builder_.new_variable();
    std::string& name = names_.others.emplace_back();
    if (named) name = binary ? column.name : std::string("bit ").append(std::to_string(bit)).append(of_what);
  }
}

std::vector<Term> Encoder::expand(const std::vector<Entry>& entries) {
  std::vector<Term> sum;
  sum.reserve(entries.size());
  for (const Entry& entry : entries) {
    assert(entry.coefficient.places == 0);
    bits_of(entry.column).for_each_part(entry.coefficient.digits, [&](const Integer& factor, Lit one) {
      bits_of(entry.second).for_each_part(factor, [&](const Integer& coefficient, Lit other) {
        sum.push_back({coefficient, other == kTrue ? one : builder_.product(std::array{one, other})});
      });
    });
  }
  return sum;
}

RowRange Encoder::add(const std::vector<Constraint>& constraints) {
  const RowId first = builder_.row_count();
  for (const Constraint& constraint : constraints) builder_.add(constraint);
  return {first, builder_.row_count()};
}

RowRange Encoder::add_bounds(ColumnId column, const Interval& bounds) {
  return add(constraints_of(expand({{{1}, column}}), bounds));
}

RowRange Encoder::add_set(const Row& set) {
  const RowId first = builder_.row_count();
  std::vector<Term> non_zero;
  for (const Entry& member : set.entries) {
    const BinaryInteger& bits = columns_[member.column];
    const bool binary = bits.offset == 0 && bits.bit_count == 1;
    non_zero.push_back({1, binary ? bits.lowest_bit : Lit(builder_.new_variable())});
    if (!binary) builder_.add({expand({{{1}, member.column}}), Relation::equal, 0, {~non_zero.back().literal}});
  }
  builder_.add({non_zero, Relation::at_most, set.set_type});
  Lit earlier = kFalse;  // a member two or more places back is not 0
  for (std::size_t place = 2; set.set_type == 2 && place < non_zero.size(); ++place) {
    const Lit before = std::exchange(earlier, Lit(builder_.new_variable()));
    builder_.add_clause(std::array{~before, earlier});
    builder_.add_clause(std::array{~non_zero[place - 2].literal, earlier});
    builder_.add_clause(std::array{~earlier, ~non_zero[place].literal});
  }
  return {first, builder_.row_count()};
}

RowRange Encoder::add_row(const Row& row) {
  if (row.set_type != 0) return add_set(row);
  if (!row.indicator) return add(constraints_of(expand(row.entries), row.sides));
  const Witness witness_of = [&](Constraint constraint) {
    const Lit witness(builder_.new_variable());
    builder_.add(implying(std::move(constraint), witness));
    return witness;
  };
  const Lit condition = columns_[row.indicator->column].lowest_bit ^ !row.indicator->value;
  return add(constraints_of(expand(row.entries), row.sides, *row.indicator, condition, witness_of));
}

void Encoder::add_costs(const std::vector<Entry>& objective, Goal goal) {
  for (const auto& [cost, literal] : expand(objective))
    builder_.add_cost({goal == Goal::maximise ? -cost : cost, literal});
}

void Encoder::add_objective(const FurtherObjective& further) {
  std::vector<Term> terms = builder_.costs_added_by([&] { add_costs(further.entries, further.goal); });
  const Integer offset = Normaliser().merge(terms);
  if (further_.list.empty()) further_.line = further.line;
  further_.list.push_back({{offset, std::move(terms)}, {further.goal, further.unit}});
}

Instance Encoder::finish(const Units& units) && {
  return {.model = std::move(builder_).finish({}),
          .units = units,
          .names = std::make_shared<const Names>(std::move(names_)),
          .further = std::move(further_)};
}

Instance encode(const Program& program, const Ranges& ranges, const Units& units, Trace* trace) {
  Encoder encoder;
  for (ColumnId id = 0; id < ranges.size(); ++id) {
    encoder.add_column(program.columns[id], ranges[id]);
    const RowRange rows = encoder.add_bounds(id, ranges[id]);
    if (trace != nullptr) trace->ranges.push_back(rows);
  }
  for (const Row& row : program.rows) {
    const RowRange rows = encoder.add_row(row);
    if (trace != nullptr) trace->rows.push_back(rows);
  }
  encoder.add_costs(program.objective, program.goal);
  for (const FurtherObjective& further : program.further_objectives) encoder.add_objective(further);
  Instance instance = std::move(encoder).finish(units);
  instance.further.ranks = program.ranks;
  return instance;
}

}  // namespace ratchet::integer_program
