#pragma once

#include "proof/writer.hpp"

namespace ratchet::proof {

// That some terms of a model's objective cost less than they do in a known solution. Unlike a bound on the whole
// objective this may cut off every optimum, so a new variable stands for it, and all that rests on it is conditional on
// that variable. It is for one thread, and must outlive the search that has it as its goal.
class Hypothesis final : public Goal {
 public:
  // The cost must be above 0.
  Hypothesis(ModelProof& whole, const Rows& rows, std::vector<Term> terms, Integer cost);

  CostBound bound_by(const Integer& cost) override;
  std::shared_ptr<LowerBound> new_lower_bound(Id first, const Integer& value) override;
  void refute() override;
  std::optional<Var> condition() const override { return in_proof_; }

  // Derives for good, and without the condition, that the terms cost at least this much. That must be no more than any
  // solution's cost that it knows, and no more than its highest lower bound unless it is refuted.
  Id conclude(const Integer& bound);

 private:
  Writer writer_;
  Objective objective_;
  Lit holds_;
  Var in_proof_;
  Integer cost_;
  Id holds_if_cheaper_;
  Id cheaper_if_holds_ = kNoId;
  std::vector<std::shared_ptr<LowerBound>> bounds_;
};

}  // namespace ratchet::proof
