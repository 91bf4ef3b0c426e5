#include "model/model.hpp"

namespace ratchet {
namespace {

bool all_hold(const Rows& rows, RowId first, RowId end, const Assignment& values) {
  for (RowId row = first; row < end; ++row) {
    if (!rows[row].satisfied_by(values)) return false;
  }
  return true;
}

void settle(const Relaxation& relaxation, const Rows& rows, Assignment& values) {
  const auto holds = [&] { return all_hold(rows, relaxation.first_row, relaxation.end_row, values); };
  values.make_true(~Lit(relaxation.paid));
  if (holds()) return;
  if (relaxation.selector != kNoVar) {
    values.flip(relaxation.selector);
    if (holds()) return;
  }
  values.make_true(Lit(relaxation.paid));
}

}  // namespace

Integer Objective::value(const Assignment& values) const {
  Integer sum = offset;
  for (const Term& term : terms) {
    if (values.holds(term.literal)) sum += term.coefficient;
  }
  return sum;
}

Inequality Objective::below(const Integer& cost) const {
  Inequality row{terms, offset + 1 - cost};
  for (Term& term : row.terms) {
    term.literal = ~term.literal;
    row.degree += term.coefficient;
  }
  return row;
}

Integer ScaledObjective::lower_bound() const {
  const Integer quotient = objective.offset / scale;
  return quotient * scale < objective.offset ? quotient + 1 : quotient;
}

std::vector<Lit> paid_literals(const Model& model) {
  std::vector<Lit> paid(model.variable_count, kFalse);
  for (const Term& term : model.objective.terms) paid[term.literal.var()] = term.literal;
  return paid;
}

std::optional<Integer> evaluate(const Model& model, Assignment& values) {
  for (const Relaxation& relaxation : model.relaxations) settle(relaxation, model.rows, values);
  if (!all_hold(model.rows, 0, model.rows.size(), values)) return std::nullopt;
  return model.objective.value(values);
}

}  // namespace ratchet
