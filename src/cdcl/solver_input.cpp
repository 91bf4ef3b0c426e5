// How constraints get into the Solver. The search is in solver.cpp.

#include <cassert>

#include "cdcl/fixed_literals.hpp"
#include "cdcl/solver.hpp"

namespace ratchet::cdcl {

Solver::Solver(const Model& model, const Settings& settings, std::uint64_t seed, proof::ModelProof* proof,
               std::shared_ptr<const ShortClauses> short_clauses)
    : settings_(settings),
      proof_(proof != nullptr ? std::make_unique<proof::Writer>(*proof, model.rows) : nullptr),
      database_(short_clauses ? std::move(short_clauses) : std::make_shared<const ShortClauses>(model), proof_.get()),
      phases_(settings_, seed) {
  grow(model.variable_count);
  charge(30 * std::uint64_t{model.variable_count});
  database_.clauses.reserve_for(model.rows);
  for (RowId row = 0; row < model.rows.size(); ++row) {
    const proof::Id id = proof != nullptr ? proof->row(row) : proof::kNoId;
    if (ShortClauses::holds(model.rows, row)) {
      charge(2);
    } else if (model.rows.is_clause(row)) {
      store_clause(model.rows.literals(row), id, true);
    } else {
      add_normal(model.rows[row], kNoTag, id);
    }
  }
  for (const Term& term : model.objective.terms) phases_.save(~term.literal);
  scramble(seed);
  vivified_at_ = ticks();
}

void Solver::scramble(std::uint64_t seed) {
  Random random(seed);
  for (Var count = 0; count < std::min(settings_.scrambled_variables, trail().variable_count()); ++count) {
    std::array variable{random.below(trail().variable_count())};
    by_activity_.bump(variable);
    by_recency_.bump(variable);
    by_recency_.release(variable.front());
  }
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

void Solver::store_clause(std::span<const Lit> clause, proof::Id derived, bool is_in_model, std::uint32_t glue) {
  backtrack(0);
  clause_.clear();
  for (const Lit lit : clause) {
    if (trail().is_true(lit)) {
      if (proof_) proof_->remove(derived);
      return;
    }
    if (trail().is_open(lit)) clause_.push_back(lit);
  }
  if (clause_.empty()) return refute();
  if (proof_ && clause_.size() < clause.size()) {
    proof_->add_clause(clause_);
    proof_->remove(derived);
  } else if (proof_ && !is_in_model) {
    proof_->add_clause(clause_, derived);
  }
  if (clause_.size() == 1) return database_.trail.assign(clause_.front(), Reason());
  database_.clauses.add(clause_, glue);
}

void Solver::remove(Tag tag) {
  backtrack(0);
  database_.narrow.remove(tag);
  database_.wide.remove(tag);
}

void Solver::forget_rows(std::size_t longest_kept) {
  backtrack(0);
  database_.narrow.remove_learned(longest_kept);
}

void Solver::add(Inequality row, Tag tag, proof::Id derived) { store_row(std::move(row), tag, derived, kGiven); }

void Solver::add_idle(const Narrow& row) {
  [[maybe_unused]] const std::uint32_t size = trail().size();
  [[maybe_unused]] const bool consistent = database_.narrow.add(row, kGiven);
  assert(consistent && trail().size() == size);
}

// Its glue in another solver says little of its use here, so it starts in the middle tier.
void Solver::import(const Narrow& row) {
  constexpr std::uint32_t kImportedGlue = 3;
  Inequality inequality{{}, row.degree};
  for (const auto& [coefficient, lit] : row.terms) inequality.terms.push_back({coefficient, lit});
  store_row(std::move(inequality), kNoTag, row.proof_id, kImportedGlue);
}

void Solver::store_row(Inequality row, Tag tag, proof::Id derived, std::uint32_t glue) {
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
  if (normal.is_clause(0)) return store_clause(normal.literals(0), id, false, glue);
  add_normal(normal[0], tag, id, glue);
}

void Solver::add_normal(const Row& row, Tag tag, proof::Id derived, std::uint32_t glue) {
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
  const bool consistent =
      row.kind == RowKind::wide ? database_.wide.add(wide, glue, tag) : database_.narrow.add(narrowed(wide), glue, tag);
  if (!consistent) refute();
}

}  // namespace ratchet::cdcl
