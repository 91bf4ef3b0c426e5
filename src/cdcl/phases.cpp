#include "cdcl/phases.hpp"

namespace ratchet::cdcl {

void Phases::note_consistent(Trail& trail, std::uint32_t size) {
  if (guide_ != Guide::target || size <= target_size_) return;
  if (target_.size() != saved_.size()) target_ = saved_;
  for (const Lit lit : trail.from(0).first(size)) target_[lit.var()] = lit;
  target_size_ = size;
  trail.charge(size / 2);
}

void Phases::rephase() {
  rephase_due_ = false;
  rlrp_.learn(solution_);
  for (Var var = 0; var < solution_.size(); ++var) saved_[var] = rlrp_.phase(var, random_);
}

}  // namespace ratchet::cdcl
