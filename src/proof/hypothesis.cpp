#include "proof/hypothesis.hpp"

#include <array>
#include <cassert>

namespace ratchet::proof {

Hypothesis::Hypothesis(ModelProof& whole, const Rows& rows, std::vector<Term> terms, Integer cost)
    : writer_(whole, rows),
      objective_{0, std::move(terms)},
      holds_(whole.variables().size()),
      in_proof_(writer_.add_variable()),
      cost_(std::move(cost)) {
  assert(cost_ > 0);
  Inequality definition{objective_.terms, cost_};
  definition.terms.push_back({cost_, holds_});
  holds_if_cheaper_ = writer_.by_redundance(definition, std::array{holds_});
}

// Every other constraint is satisfied where the variable is false. So once its definition has given way, it can be made
// to promise a lower cost, and all that was derived stays.
Goal::CostBound Hypothesis::bound_by(const Integer& cost) {
  if (cheaper_if_holds_ != kNoId && cost >= cost_) return {cheaper_if_holds_, cost_};
  if (cost < cost_) {
    const Id weaker = writer_.by_cutting_planes(writer_.derivation(holds_if_cheaper_).lower_degree(cost_ - cost));
    writer_.remove(std::exchange(holds_if_cheaper_, weaker));
    cost_ = cost;
  }
  Inequality promise = objective_.below(cost_);
  promise.terms.push_back({objective_.total_weight(), ~holds_});
  writer_.remove(std::exchange(cheaper_if_holds_, writer_.by_redundance(promise, std::array{~holds_})));
  return {cheaper_if_holds_, cost_};
}

std::shared_ptr<LowerBound> Hypothesis::new_lower_bound(Id first, const Integer& value) {
  return bounds_.emplace_back(std::make_shared<LowerBound>(first, value));
}

void Hypothesis::refute() { writer_.unit(~holds_); }

Id Hypothesis::conclude(const Integer& bound) {
  assert(bound <= cost_);
  Derivation steps = writer_.derivation();
  for (const auto& [constraint, factor] : highest(bounds_).summands()) steps.add(constraint, factor);
  const Id sum = writer_.by_cutting_planes(steps);
  const Id conclusion = writer_.by_contradiction({objective_.terms, bound}, std::array{holds_if_cheaper_, sum});
  writer_.remove(sum);
  return writer_.keep(conclusion);
}

}  // namespace ratchet::proof
