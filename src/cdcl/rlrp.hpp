#pragma once

#include <vector>

#include "cdcl/settings.hpp"
#include "model/literal.hpp"
#include "support/random.hpp"

namespace ratchet::cdcl {

// The reinforcement-learning rephasing of Zhao, Xiang, Li, Wang and Yin: each variable's preference moves towards its
// value in every new best solution, and further if that value has just changed.
class Rlrp {
 public:
  explicit Rlrp(const RlrpSettings& settings) : settings_(settings) {}

  void learn(const Assignment& best) {
    const bool first = chance_of_true_.empty();
    chance_of_true_.resize(best.size(), 0.5);
    const double kept_if_changed = (1 - settings_.exploration) * (1 - settings_.penalty);
    for (Var var = 0; var < best.size(); ++var) {
      const double kept = first || previous_[var] != best[var] ? kept_if_changed : 1 - settings_.stability;
      chance_of_true_[var] = kept * chance_of_true_[var] + (best[var] ? 1 - kept : 0);
    }
    previous_ = best;
  }

  double chance_of_true(Var var) const { return chance_of_true_[var]; }

  // The preferred value or, the more often the weaker the preference, any.
  Lit phase(Var var, Random& random) const {
    const double chance = chance_of_true_[var];
    const double preference = std::max(chance, 1 - chance);
    const Lit preferred(var, chance <= 0.5);
    if (preference >= settings_.threshold) return preferred;
    const double doubt = (settings_.threshold - preference) / (settings_.threshold - 0.5);
    return preferred ^ random.chance(doubt / 2);
  }

 private:
  RlrpSettings settings_;
  std::vector<double> chance_of_true_;
  Assignment previous_;
};

}  // namespace ratchet::cdcl
