#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace ratchet {

// A bandit over ways to spend ticks. Each arm has a share that it always gets, and the arms earn up to `reward` more
// by what they have lately gained for a tick. A gain fades within the share `memory` of all ticks so far.
class TimeShare {
 public:
  TimeShare(double reward, double memory, std::size_t equal_arms = 0)
      : reward_(reward), memory_(memory), arms_(equal_arms) {}

  void add(double share) { arms_.push_back({.share = share}); }

  // The arm that is furthest behind its due, of those that are `ready`. Waiting earns no credit.
  template <class Ready>
  std::optional<std::size_t> next(Ready ready) {
    std::optional<std::size_t> next;
    for (std::size_t index = 0; index < arms_.size(); ++index) {
      Arm& arm = arms_[index];
      arm.clock = std::max(arm.clock, now_);
      if (ready(index) && (!next || arm.clock < arms_[*next].clock)) next = index;
    }
    if (next) now_ = arms_[*next].clock;
    return next;
  }
  std::size_t next() {
    return *next([](std::size_t /*arm*/) { return true; });
  }

  void record(std::size_t index, double ticks, double gain) {
    total_ += ticks;
    const double fading = std::exp(-ticks / (memory_ * total_));
    Arm& ran = arms_[index];
    ran.gain += gain;
    ran.ticks += ticks;
    double best_rate = 0;
    for (Arm& arm : arms_) {
      arm.gain *= fading;
      arm.ticks *= fading;
      best_rate = std::max(best_rate, arm.rate());
    }
    ran.clock += ticks / (ran.share + (best_rate > 0 ? reward_ * ran.rate() / best_rate : 0));
  }

 private:
  struct Arm {
    double share = 1;
    double clock = 0;  // ticks spent, over the share it had then
    double gain = 0;
    double ticks = 0;

    double rate() const { return gain > 0 ? gain / ticks : 0; }
  };

  double reward_;
  double memory_;
  std::vector<Arm> arms_;
  double now_ = 0;
  double total_ = 0;
};

}  // namespace ratchet
