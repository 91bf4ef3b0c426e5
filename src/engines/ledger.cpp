#include "engines/ledger.hpp"

#include "model/relaxers.hpp"

namespace ratchet {

Ledger::Ledger(const Model& model, Listener on_improvement)
    : model_(model),
      on_improvement_(std::move(on_improvement)),
      relaxers_(find_relaxers(model)),
      bound_(model.objective.offset),
      is_fixed_(model.literal_codes(), false) {
  for (RowId row = 0; row < model.rows.size(); ++row) {
    if (relaxers_[row] == kFalse) continue;
    soft_rows_.push_back(row);
    soft_literals_ += model.rows.literals(row).size();
  }
}

bool Ledger::offer(const Candidate& candidate) {
  if (best_ && best_->cost <= candidate.cost) return false;
  best_ = candidate;
  ++version_;
  on_improvement_(*best_);
  return true;
}

Candidate Ledger::complete(Assignment values) const {
  for (const RowId row : soft_rows_) {
    values.make_true(~relaxers_[row]);
    if (!model_.rows[row].satisfied_by(values)) values.make_true(relaxers_[row]);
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
