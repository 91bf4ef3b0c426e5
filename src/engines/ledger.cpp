#include "engines/ledger.hpp"

namespace ratchet {

Ledger::Ledger(std::shared_ptr<const Commons> commons, Listener on_improvement)
    : commons_(std::move(commons)),
      model_(commons_->model()),
      on_improvement_(std::move(on_improvement)),
      bound_(model_.objective.offset),
      is_fixed_(model_.literal_codes(), false) {}

bool Ledger::adopt(const Candidate& candidate) {
  if (best_ && best_->cost <= candidate.cost) return false;
  best_ = Candidate(candidate);  // a failed allocation leaves the old one whole
  ++version_;
  return true;
}

bool Ledger::offer(const Candidate& candidate) {
  if (best_ && best_->cost <= candidate.cost) return false;
  if (on_improvement_) on_improvement_(candidate);  // first, or a failure there would hide it for good
  return adopt(candidate);
}

// The solution comes first, because the rest holds only for those that beat it.
void Ledger::learn_from(const Ledger& other, std::size_t& fixed_seen) {
  if (other.best_) adopt(*other.best_);
  raise_lower_bound(other.lower_bound());
  for (; fixed_seen < other.fixed_.size(); ++fixed_seen) fix(other.fixed_[fixed_seen]);
  if (other.exhausted_) exhaust();
}

Candidate Ledger::complete(Assignment values) const {
  for (const RowId row : commons_->soft_rows()) {
    const Lit relaxer = relaxers()[row];
    values.make_true(~relaxer);
    if (!model_.rows[row].satisfied_by(values)) values.make_true(relaxer);
  }
  Integer cost = model_.objective.value(values);
  return {std::move(values), std::move(cost)};
}

void Ledger::raise_lower_bound(const Integer& bound) {
  if (bound > bound_) bound_ = bound;
}

void Ledger::fix(Lit lit) {
  if (is_fixed_[lit.code()]) return;
  if (is_fixed_[(~lit).code()]) exhaust();
  is_fixed_[lit.code()] = true;
  fixed_.push_back(lit);
}

}  // namespace ratchet
