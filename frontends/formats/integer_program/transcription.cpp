#include "formats/integer_program/transcription.hpp"

#include "formats/integer_program/constraints.hpp"
#include "formats/integer_program/mixed_program.hpp"
#include "formats/integer_program/statement_text.hpp"

namespace ratchet::integer_program {
namespace {

// Multiplies the sum by what makes its limits whole, and returns those.
Interval scale_for(const Limits& limits, std::vector<Term>& sum) {
  const Integer factor = least_common_multiple(limits.lower.value_or(Fraction()).denominator(),
                                               limits.upper.value_or(Fraction()).denominator());
  for (Term& term : sum) term.coefficient *= factor;
  return counts_within(limits, Fraction(1, factor));
}

Wordings::value_type worded(std::string text, std::vector<Continuous::Part> left_side) {
  using Wording = input::Transcript::Wording;
  return std::make_shared<const Wording>(Wording{.text = std::move(text), .left_side = std::move(left_side)});
}

}  // namespace

Wordings wordings_of(const Program& program) {
  Wordings wordings;
  for (const Row& row : program.rows) {
    std::vector<Continuous::Part> parts;
    for (const auto& [coefficient, column, second] : row.entries) {
      if (column != kNoColumn) parts.push_back({Fraction(coefficient), column, second});
    }
    wordings.push_back(worded(row.text, std::move(parts)));
  }
  return wordings;
}

void transcribe(const Program& program, const Fraction& objective_unit, std::span<const Fraction> spreads,
                const Wordings& wordings, input::Transcript& transcript) {
  const auto fresh = [&] {
    return Lit(static_cast<Var>(program.columns.size() + transcript.products.size() + transcript.comparisons.size()));
  };
  const auto sum_of = [&](const std::vector<Entry>& entries) {
    std::vector<Term> sum;
    for (const auto& [coefficient, column, second] : entries) {
      if (coefficient.digits == 0) continue;
      if (second != kNoColumn) transcript.products.push_back({fresh(), {Lit(column), Lit(second)}});
      // The literal of no column is kTrue.
      sum.push_back({coefficient.digits, second == kNoColumn ? Lit(column) : transcript.products.back().result});
    }
    return sum;
  };
  const Witness witness_of = [&](Constraint constraint) {
    transcript.comparisons.push_back({fresh(), std::move(constraint)});
    return transcript.comparisons.back().result;
  };
  const auto state = [&](std::uint64_t line, const Wordings::value_type& wording, std::vector<Constraint> constraints) {
    for (Constraint& constraint : constraints)
      transcript.statements.push_back({line, std::move(constraint), {}, 0, wording});
  };

  transcript.column_count = static_cast<Var>(program.columns.size());
  transcript.objectives = {{sum_of(program.objective), objective_unit}};
  for (const FurtherObjective& further : program.further_objectives)
    transcript.objectives.push_back({sum_of(further.entries), further.unit});
  for (std::size_t place = 0; place < program.rows.size(); ++place) {
    const Row& row = program.rows[place];
    if (row.set_type != 0) {
      input::Transcript::Set& set =
          transcript.sets.emplace_back(input::Transcript::Set{row.line, row.set_type, {}, row.text});
      for (const Entry& member : row.entries) set.members.push_back(member.column);
      continue;
    }
    std::vector<Term> sum = sum_of(row.entries);
    const Interval sides = scale_for(limits_of(row).widened_by(leeway_of(row.entries, spreads)), sum);
    const std::optional<Indicator>& indicator = row.indicator;
    state(row.line, wordings[place],
          indicator
              ? constraints_of(std::move(sum), sides, *indicator, Lit(indicator->column, !indicator->value), witness_of)
              : constraints_of(std::move(sum), sides));
  }
  for (ColumnId id = 0; id < program.columns.size(); ++id) {
    const Column& column = program.columns[id];
    transcript.variables.push_back(id);
    std::vector<Term> sum{{1, Lit(id)}};
    const Interval bounds = column.integer ? column.bounds : scale_for(bounds_of(column).widened_by(spreads[id]), sum);
    state(column.bounds_line, worded(text_of(column.name, column.bounds), {{Fraction(1), id}}),
          constraints_of(std::move(sum), bounds));
  }
}

}  // namespace ratchet::integer_program
