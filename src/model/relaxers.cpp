#include "model/relaxers.hpp"

#include <algorithm>

namespace ratchet {
namespace {

// Those that occur in one row only. Two bits for each variable stay in the cache.
PackedAssignment find_lone_variables(const Model& model) {
  PackedAssignment met(model.variable_count);
  PackedAssignment lone(model.variable_count);
  for (RowId row = 0; row < model.rows.size(); ++row) {
    for (const Lit lit : model.rows.literals(row)) {
      lone.make_true(Lit(lit.var(), met[lit.var()]));
      met.make_true(Lit(lit.var()));
    }
  }
  return lone;
}

}  // namespace

std::vector<Lit> find_relaxers(const Model& model) {
  const Rows& rows = model.rows;
  const PackedAssignment lone = find_lone_variables(model);
  PackedAssignment has_lone_term(model.variable_count);
  std::vector<std::uint32_t> term_of(model.variable_count);
  for (std::uint32_t index = 0; index < model.objective.terms.size(); ++index) {
    const Var var = model.objective.terms[index].literal.var();
    if (!lone[var]) continue;
    has_lone_term.flip(var);
    term_of[var] = index;
  }

  std::vector<Lit> relaxers(rows.size(), kFalse);
  for (RowId id = 0; id < rows.size(); ++id) {
    if (std::ranges::none_of(rows.literals(id), [&](Lit lit) { return has_lone_term[lit.var()]; })) continue;
    const Row row = rows[id];
    const Integer degree = row.degree();
    const Term* cheapest = nullptr;
    for (std::uint32_t position = 0; position < row.size() && row.coefficient(position) == degree; ++position) {
      if (!has_lone_term[row.literals[position].var()]) continue;
      const Term* term = &model.objective.terms[term_of[row.literals[position].var()]];
      if (term->literal != row.literals[position]) continue;
      if (cheapest == nullptr || term->coefficient < cheapest->coefficient) cheapest = term;
    }
    if (cheapest != nullptr && row.coefficient_sum() >= degree * 2) relaxers[id] = cheapest->literal;
  }
  return relaxers;
}

std::vector<bool> mark_relaxers(const Model& model, std::span<const Lit> relaxers) {
  std::vector<bool> is_relaxer(model.variable_count, false);
  for (const Lit relaxer : relaxers) {
    if (relaxer != kFalse) is_relaxer[relaxer.var()] = true;
  }
  return is_relaxer;
}

}  // namespace ratchet
