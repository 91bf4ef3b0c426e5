#include "local/scores.hpp"

namespace ratchet::local {

void Scores::clear(Weight rounding) {
  std::fill(gains_.begin(), gains_.end(), Gain{});
  std::fill(places_.begin(), places_.end(), Place{});
  listed_.clear();
  waiting_.clear();
  rounding_ = rounding;
  update_threshold();
}

bool Scores::raise_multiplier(double multiplier) {
  // A far horizon makes the waiting list long, a near one makes full reviews frequent.
  constexpr double kRisesAhead = 24;
  const double rise = multiplier - multiplier_;
  multiplier_ = multiplier;
  if (multiplier > horizon_) {
    horizon_ = multiplier + kRisesAhead * rise;
    update_threshold();
    return false;
  }
  std::erase_if(waiting_, [this](Var var) {
    if (promising(var) && !improving(var)) return false;
    toggle(var, kWaiting);
    review(var);
    return true;
  });
  return true;
}

void Scores::set_multiplier(double multiplier) {
  multiplier_ = horizon_ = multiplier;
  update_threshold();
  for (Var var = 0; var < gains_.size(); ++var) review(var);
}

}  // namespace ratchet::local
