#include "engines/core_guided/prover.hpp"

namespace ratchet::core_guided {

void Prover::build() {
  solver_.emplace(shared_, settings_, seed_).phases().adapt_to(shared_.model());
  reformulation_.emplace(shared_.model().objective, clausal());
  original_bound_ = solver_->new_tag();
  rewritten_bound_ = solver_->new_tag();
  reduced_bound_ = solver_->new_tag();
}

void Prover::catch_up(bool bounded) {
  if (!solver_) build();
  solver_->exchange_fixed();
  const std::optional<Candidate>& best = shared_.best();
  if (!best) return;
  const bool improved = std::exchange(version_, shared_.version()) != shared_.version();
  const bool switched = std::exchange(bounded_, bounded) != bounded;
  if (improved) solver_->phases().follow_new_best(best->values);
  if (!bounded) {
    if (!switched) return;
    for (const cdcl::Tag tag : {original_bound_, rewritten_bound_, reduced_bound_}) solver_->remove(tag);
    return;
  }
  const Objective& original = shared_.model().objective;
  const Objective& rewritten = reformulation_->objective();
  if (improved || switched) {
    if (shared_.reduced_costs()) solver_->add(shared_.reduced_costs()->below(best->cost), reduced_bound_);
    solver_->add(original.below(best->cost), original_bound_);
  }
  if ((std::exchange(reformulated_, false) || improved || switched) && rewritten.offset > original.offset) {
    solver_->add(rewritten.below(best->cost), rewritten_bound_);
  }
}

// A term that alone would close the gap must be false (Ansótegui, Bonet, Gabàs and Levy).
void Prover::harden() {
  if (!shared_.best()) return;
  const Objective& objective = reformulation_->objective();
  const Integer gap = shared_.best()->cost - objective.offset;
  for (const Term& term : objective.terms) {
    if (term.coefficient > 0 && term.coefficient >= gap) solver_->add_clause(std::array{~term.literal});
  }
  solver_->charge(objective.terms.size());
}

}  // namespace ratchet::core_guided
