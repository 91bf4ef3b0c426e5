#include "engines/prover.hpp"

namespace ratchet {

void Prover::build() {
  solver_.emplace(ledger_, settings_, seed_).phases().adapt_to(ledger_.model());
  reformulation_.emplace(ledger_.model().objective, clausal());
  original_bound_ = solver_->new_tag();
  rewritten_bound_ = solver_->new_tag();
  reduced_bound_ = solver_->new_tag();
}

void Prover::catch_up(bool bounded) {
  if (!solver_) build();
  solver_->exchange_fixed();
  const std::optional<Candidate>& best = ledger_.best();
  if (!best) return;
  const bool improved = std::exchange(version_, ledger_.version()) != ledger_.version();
  const bool switched = std::exchange(bounded_, bounded) != bounded;
  if (improved) solver_->phases().follow_new_best(best->values);
  if (!bounded) {
    if (!switched) return;
    for (const cdcl::Tag tag : {original_bound_, rewritten_bound_, reduced_bound_}) solver_->remove(tag);
    return;
  }
  const Objective& original = ledger_.model().objective;
  const Objective& rewritten = reformulation_->objective();
  if (improved || switched) {
    if (ledger_.reduced_costs()) solver_->add(ledger_.reduced_costs()->below(best->cost), reduced_bound_);
    solver_->add(original.below(best->cost), original_bound_);
  }
  if ((std::exchange(reformulated_, false) || improved || switched) && rewritten.offset > original.offset) {
    solver_->add(rewritten.below(best->cost), rewritten_bound_);
  }
}

// A term that alone would close the gap cannot be paid (Ansótegui, Bonet, Gabàs and Levy).
void Prover::harden() {
  if (!ledger_.best()) return;
  const Objective& objective = reformulation_->objective();
  const Integer gap = ledger_.best()->cost - objective.offset;
  for (const Term& term : objective.terms) {
    if (term.coefficient > 0 && term.coefficient >= gap) solver_->add_clause(std::array{~term.literal});
  }
  solver_->charge(objective.terms.size());
}

}  // namespace ratchet
