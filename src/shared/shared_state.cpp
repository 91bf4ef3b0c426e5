#include "shared/shared_state.hpp"

namespace ratchet {

SharedState::SharedState(std::shared_ptr<const SharedModel> shared_model, Listener on_improvement)
    : shared_model_(std::move(shared_model)),
      model_(shared_model_->model()),
      on_improvement_(std::move(on_improvement)),
      bound_(model_.objective.offset),
      is_fixed_(model_.literal_codes(), false) {}

bool SharedState::adopt(const Candidate& candidate) {
  if (!would_improve(candidate.cost)) return false;
  best_ = Candidate(candidate);  // a failed allocation leaves the old one whole
  ++version_;
  return true;
}

bool SharedState::offer(const Candidate& candidate) {
  if (!would_improve(candidate.cost)) return false;
  if (on_improvement_) on_improvement_(candidate);  // first, or a failure there would hide it for good
  return adopt(candidate);
}

// The solution comes first, because the rest holds only for those that beat it.
void SharedState::merge_from(const SharedState& other, std::size_t& fixed_seen) {
  if (other.best_) adopt(*other.best_);
  raise_lower_bound(other.lower_bound());
  for (std::size_t component = 0; component < other.component_bounds_.size(); ++component)
    raise_component_bound(component, other.component_bounds_[component]);
  for (; fixed_seen < other.fixed_.size(); ++fixed_seen)
    fix(other.fixed_[fixed_seen].literal, other.fixed_[fixed_seen].scope);
  if (other.exhausted_) exhaust();
}

Candidate SharedState::complete(Assignment values) const {
  for (const RowId row : shared_model_->soft_rows()) {
    const Lit relaxer = relaxers()[row];
    values.make_true(~relaxer);
    if (!model_.rows[row].satisfied_by(values)) values.make_true(relaxer);
  }
  Integer cost = model_.objective.value(values);
  return {std::move(values), std::move(cost)};
}

// A maximum's offset can lie so far below its optimum that no lag would show against it.
double SharedState::standing_of(const Integer& cost) const {
  const Integer& best = best_->cost;
  const Integer scale = std::min(best - model_.objective.offset, std::max(best, -best));
  constexpr double kHalvingLag = 0.02;
  return 1 / (1 + (1 / kHalvingLag) * ratio(cost - best, 1 + scale));
}

void SharedState::raise_lower_bound(const Integer& bound) {
  if (bound > bound_) bound_ = bound;
}

void SharedState::raise_component_bound(std::size_t component, const ComponentBound& bound) {
  if (component >= component_bounds_.size()) component_bounds_.resize(component + 1);
  if (bound.cost > component_bounds_[component].cost) component_bounds_[component] = bound;
}

void SharedState::offer_reduced_costs(ScaledObjective reduced, proof::Writer* writer) {
  const Integer bound = reduced.lower_bound();
  if (writer != nullptr && bound > bound_) {
    proof::Derivation steps = writer->derivation(reduced.proof_id);
    for (const auto& [cost, lit] : reduced.objective.terms) steps.add_axiom(lit, cost);
    const proof::Id id = writer->keep(writer->by_cutting_planes(steps.divide(reduced.scale)));
    proof()->new_lower_bound(model_.objective.offset)->add(id, 1, bound);
  }
  raise_lower_bound(bound);
  if (!reduced_costs_ || bound >= reduced_costs_->lower_bound()) reduced_costs_ = std::move(reduced);
}

void SharedState::exhaust() {
  if (proof() != nullptr) proof()->goal().refute();
  exhausted_ = true;
}

void SharedState::fix(Lit lit, Scope scope) {
  if (is_fixed_[lit.code()]) return;
  if (proof() != nullptr) proof()->unit(lit);
  if (is_fixed_[(~lit).code()]) exhaust();
  is_fixed_[lit.code()] = true;
  fixed_.push_back({lit, scope});
}

}  // namespace ratchet
