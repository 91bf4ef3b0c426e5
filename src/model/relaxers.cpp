#include "model/relaxers.hpp"

namespace ratchet {

std::vector<Lit> find_relaxers(const Model& model) {
  const Rows& rows = model.rows;
  constexpr RowId kSeveralRows = kNoRow - 1;
  std::vector<RowId> only_row(model.variable_count, kNoRow);
  for (RowId row = 0; row < rows.size(); ++row) {
    for (const Lit lit : rows.literals(row)) {
      RowId& only = only_row[lit.var()];
      only = kSeveralRows - (kSeveralRows - row) * static_cast<RowId>(only == kNoRow);  // no branch on a cache miss
    }
  }
  std::vector<const Term*> lone_term(model.variable_count, nullptr);
  std::vector<bool> is_lone(model.variable_count, false);  // small enough for the cache
  std::vector<bool> has_lone_term(rows.size(), false);
  for (const Term& term : model.objective.terms) {
    if (only_row[term.literal.var()] >= kSeveralRows) continue;
    lone_term[term.literal.var()] = &term;
    is_lone[term.literal.var()] = true;
    has_lone_term[only_row[term.literal.var()]] = true;
  }

  std::vector<Lit> relaxers(rows.size(), kFalse);
  for (RowId id = 0; id < rows.size(); ++id) {
    if (!has_lone_term[id]) continue;
    const Row row = rows[id];
    const Integer degree = row.degree();
    const Term* cheapest = nullptr;
    for (std::uint32_t position = 0; position < row.size() && row.coefficient(position) == degree; ++position) {
      if (!is_lone[row.literals[position].var()]) continue;
      const Term* term = lone_term[row.literals[position].var()];
      if (term->literal != row.literals[position]) continue;
      if (cheapest == nullptr || term->coefficient < cheapest->coefficient) cheapest = term;
    }
    if (cheapest != nullptr && row.coefficient_sum() >= degree * 2) relaxers[id] = cheapest->literal;
  }
  return relaxers;
}

}  // namespace ratchet
