// How constraints get into the Solver. The search is in solver.cpp.

#include "cdcl/fixed_literals.hpp"
#include "cdcl/solver.hpp"

namespace ratchet::cdcl {

Solver::Solver(const Model& model, const Settings& settings, std::uint64_t seed, proof::ModelProof* proof)
    : settings_(settings),
      proof_(proof != nullptr ? std::make_unique<proof::Writer>(*proof, model.rows) : nullptr),
      phases_(settings_, seed) {
  grow(model.variable_count);
  charge(30 * std::uint64_t{model.variable_count});
  database_.clauses.reserve_for(model.rows);
  for (RowId row = 0; row < model.rows.size(); ++row) {
    const proof::Id id = proof != nullptr ? proof->row(row) : proof::kNoId;
    model.rows.is_clause(row) ? store_clause(model.rows.literals(row), id, true)
                              : add_normal(model.rows[row], kNoTag, id);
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
  if (proof_) proof_->add_variable();
  return Lit(trail().variable_count() - 1);
}

void Solver::add_clause(std::span<const Lit> clause, proof::Id derived) { store_clause(clause, derived, false); }

void Solver::store_clause(std::span<const Lit> clause, proof::Id derived, bool is_given) {
  backtrack(0);
  clause_.clear();
  for (const Lit lit : clause) {
    if (trail().is_true(lit)) return proof_ ? proof_->remove(derived) : void();
    if (trail().is_open(lit)) clause_.push_back(lit);
  }
  if (clause_.empty()) return refute();
  if (proof_ && clause_.size() < clause.size()) {
    proof_->add_clause(clause_);
    proof_->remove(derived);
  } else if (proof_ && !is_given) {
    proof_->add_clause(clause_, derived);
  }
  clause_.size() > 1 ? void(database_.clauses.add(clause_, kGiven)) : database_.trail.assign(clause_.front(), Reason());
}

void Solver::remove(Tag tag) {
  backtrack(0);
  database_.narrow.remove(tag);
  database_.wide.remove(tag);
}

void Solver::add(Inequality row, Tag tag, proof::Id derived) {
  remove(tag);
  log_fixed();
  charge(20 * row.terms.size());
  std::optional<proof::Derivation> steps;
  if (proof_) steps = proof_->derivation(derived);
  for (Term& term : row.terms) {
    if (term.literal.var() == kNoVar || trail().is_open(term.literal)) continue;
    if (steps && term.coefficient != 0) {
      const bool negative = term.coefficient < 0;
      drop_if_fixed(trail(), *proof_, negative ? -term.coefficient : term.coefficient, term.literal ^ negative, *steps);
    }
    term.literal = trail().is_true(term.literal) ? kTrue : kFalse;
  }
  if (!normaliser_.normalise(row)) return;
  const proof::Id id =
      steps ? proof_->by_cutting_planes(steps->saturate().divide(normaliser_.last_divisor())) : proof::kNoId;
  Rows normal;
  normal.add(row);
  normal.is_clause(0) ? add_clause(normal.literals(0), id) : add_normal(normal[0], tag, id);
}

void Solver::add_normal(const Row& row, Tag tag, proof::Id derived) {
  Wide wide{{}, row.degree(), derived};
  wide.terms.reserve(row.size());
  for (std::uint32_t position = 0; position < row.size(); ++position) {
    const Lit lit = row.literals[position];
    if (trail().is_open(lit)) wide.terms.push_back({row.coefficient(position), lit});
    if (trail().is_true(lit)) wide.degree -= row.coefficient(position);
  }
  if (wide.degree <= 0) return;
  wide.saturate();
  if (proof_ && wide.terms.size() < row.size()) {
    proof::Derivation steps = proof_->derivation(derived);
    for (std::uint32_t at = 0; at < row.size(); ++at)
      drop_if_fixed(trail(), *proof_, row.coefficient(at), row.literals[at], steps);
    wide.proof_id = proof_->by_cutting_planes(steps.saturate());
  }
  const bool consistent = row.kind == RowKind::wide ? database_.wide.add(wide, kGiven, tag)
                                                    : database_.narrow.add(narrowed(wide), kGiven, tag);
  if (!consistent) refute();
}

}  // namespace ratchet::cdcl
