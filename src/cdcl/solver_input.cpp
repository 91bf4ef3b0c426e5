// How constraints get into the Solver. The search is in solver.cpp.

#include "cdcl/solver.hpp"

namespace ratchet::cdcl {

Solver::Solver(const Model& model, const Settings& settings, std::uint64_t seed)
    : settings_(settings), phases_(settings_, seed) {
  grow(model.variable_count);
  charge(30 * std::uint64_t{model.variable_count});
  database_.clauses.reserve_for(model.rows);
  for (RowId row = 0; row < model.rows.size(); ++row) {
    model.rows.is_clause(row) ? add_clause(model.rows.literals(row)) : add_normal(model.rows[row], kNoTag);
  }
  for (const Term& term : model.objective.terms) phases_.save(~term.literal);
}

void Solver::grow(Var variable_count) {
  database_.trail.grow(variable_count);
  database_.clauses.grow(variable_count);
  by_activity_.grow(variable_count);
  by_recency_.grow(variable_count);
  phases_.grow(variable_count);
}

Lit Solver::new_variable() {
  grow(trail().variable_count() + 1);
  return Lit(trail().variable_count() - 1);
}

void Solver::add_clause(std::span<const Lit> clause) {
  backtrack(0);
  clause_.clear();
  for (const Lit lit : clause) {
    if (trail().is_true(lit)) return;
    if (trail().is_open(lit)) clause_.push_back(lit);
  }
  if (clause_.size() > 1) {
    database_.clauses.add(clause_, kGiven);
  } else if (clause_.empty()) {
    refuted_ = true;
  } else {
    database_.trail.assign(clause_.front(), Reason());
  }
}

void Solver::remove(Tag tag) {
  backtrack(0);
  database_.narrow.remove(tag);
  database_.wide.remove(tag);
}

void Solver::add(Inequality row, Tag tag) {
  remove(tag);
  charge(20 * row.terms.size());
  for (Term& term : row.terms) {
    if (term.literal.var() == kNoVar || trail().is_open(term.literal)) continue;
    term.literal = trail().is_true(term.literal) ? kTrue : kFalse;
  }
  if (!normaliser_.normalise(row)) return;
  Rows normal;
  normal.add(row);
  normal.is_clause(0) ? add_clause(normal.literals(0)) : add_normal(normal[0], tag);
}

void Solver::add_normal(const Row& row, Tag tag) {
  Wide wide{{}, row.degree()};
  wide.terms.reserve(row.size());
  for (std::uint32_t position = 0; position < row.size(); ++position) {
    const Lit lit = row.literals[position];
    if (trail().is_open(lit)) wide.terms.push_back({row.coefficient(position), lit});
    if (trail().is_true(lit)) wide.degree -= row.coefficient(position);
  }
  if (wide.degree <= 0) return;
  wide.saturate();
  const bool consistent = row.kind == RowKind::wide ? database_.wide.add(wide, kGiven, tag)
                                                    : database_.narrow.add(narrowed(wide), kGiven, tag);
  refuted_ = refuted_ || !consistent;
}

}  // namespace ratchet::cdcl
