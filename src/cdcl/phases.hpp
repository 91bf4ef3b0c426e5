#pragma once

#include <optional>
#include <vector>

#include "cdcl/rlrp.hpp"
#include "cdcl/rtorc.hpp"
#include "cdcl/trail.hpp"

namespace ratchet::cdcl {

enum class Guide {
  saved,     // the variable's last value (Pipatsrisawat and Darwiche)
  target,    // in stable mode, its value on the longest trail without a conflict (Biere and Fleury)
  solution,  // its value in the solution that is followed (Demirović and Stuckey), or what RTORC makes of that
};

// Which value a decision gives its variable.
class Phases {
 public:
  Phases(const Settings& settings, std::uint64_t seed) : settings_(settings), rlrp_(settings.rlrp), random_(seed) {}

  void grow(Var variable_count) {
    for (auto var = static_cast<Var>(saved_.size()); var < variable_count; ++var) saved_.push_back(~Lit(var));
  }

  void set_guide(Guide guide) { guide_ = guide; }
  void save(Lit lit) { saved_[lit.var()] = lit; }

  // The solution may leave out the last variables.
  void follow(const Assignment& solution) { solution_ = solution; }

  // Lets RTORC and RLRP act, if the settings have them.
  void adapt_to(const Model& model) { rtorc_.emplace(model, settings_.rtorc); }
  void follow_new_best(const Assignment& solution) {
    follow(solution);
    rephase_due_ = settings_.rlrp.enabled;
  }

  Lit pick(Var var, bool stable) const {
    if (guide_ == Guide::target && stable && var < target_.size()) return target_[var];
    if (guide_ != Guide::solution || var >= solution_.size()) return saved_[var];
    const bool relaxes = rtorc_ && (!stable || settings_.rtorc.when_stable);
    return relaxes ? rtorc_->phase(solution_.true_literal(var)) : solution_.true_literal(var);
  }

  bool wants_conflicts() const { return rtorc_ && rtorc_->active(); }
  void note_conflict(std::span<const Lit> literals, const Trail& trail) { rtorc_->note_conflict(literals, trail); }

  void note_consistent(Trail& trail, std::uint32_t size);
  void forget_target() {
    target_.clear();
    target_size_ = 0;
  }

  bool rephase_due() const { return rephase_due_; }
  void rephase();

 private:
  const Settings& settings_;
  Guide guide_ = Guide::saved;
  std::vector<Lit> saved_;
  std::vector<Lit> target_;
  std::uint32_t target_size_ = 0;
  Assignment solution_;
  std::optional<Rtorc> rtorc_;
  Rlrp rlrp_;
  bool rephase_due_ = false;
  Random random_;
};

}  // namespace ratchet::cdcl
