#include "model/relaxers.hpp"

namespace ratchet {

std::vector<Lit> find_relaxers(const Model& model) {
  const Rows& rows = model.rows;
  std::vector<std::uint32_t> uses(model.variable_count, 0);
  std::vector<RowId> last_row(model.variable_count, 0);
  for (RowId row = 0; row < rows.size(); ++row) {
    for (const Lit lit : rows.literals(row)) {
      ++uses[lit.var()];
      last_row[lit.var()] = row;
    }
  }
  std::vector<const Term*> lone_term(model.variable_count, nullptr);
  std::vector<bool> has_lone_term(rows.size(), false);
  for (const Term& term : model.objective.terms) {
    if (uses[term.literal.var()] != 1) continue;
    lone_term[term.literal.var()] = &term;
    has_lone_term[last_row[term.literal.var()]] = true;
  }

  std::vector<Lit> relaxers(rows.size(), kFalse);
  for (RowId id = 0; id < rows.size(); ++id) {
    if (!has_lone_term[id]) continue;
    const Row row = rows[id];
    const Integer degree = row.degree();
    const Term* cheapest = nullptr;
    for (std::uint32_t position = 0; position < row.size() && row.coefficient(position) == degree; ++position) {
      const Term* term = lone_term[row.literals[position].var()];
      if (term == nullptr || term->literal != row.literals[position]) continue;
      if (cheapest == nullptr || term->coefficient < cheapest->coefficient) cheapest = term;
    }
    if (cheapest != nullptr && row.coefficient_sum() >= degree * 2) relaxers[id] = cheapest->literal;
  }
  return relaxers;
}

}  // namespace ratchet
