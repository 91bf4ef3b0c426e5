#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace ratchet {

// A bandit over ways to spend ticks. Each arm has a share that it always gets, and earns more by what it has lately
// gained for a tick.
class TickBandit {
 public:
  struct Policy {
    double reward = 0;           // the most that an arm earns
    double memory = 1;           // a gain fades within this share of all ticks so far
    double negligible_gain = 0;  // an arm that would gain only this in as many ticks again earns half
    bool operator==(const Policy&) const = default;
  };

  explicit TickBandit(const Policy& policy, std::size_t equal_arms = 0) : policy_(policy), arms_(equal_arms) {}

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

  void record(std::size_t index, double ticks, double gain, double share_factor = 1) {
    total_ += ticks;
    const double fading = std::exp(-ticks / (policy_.memory * total_));
    Arm& ran = arms_[index];
    ran.gain += gain;
    ran.ticks += ticks;
    ran.hits += gain > 0 ? 1 : 0;
    double best_rate = 0;
    for (Arm& arm : arms_) {
      arm.gain *= fading;
      arm.ticks *= fading;
      arm.hits *= fading;
      best_rate = std::max(best_rate, arm.rate());
    }
    double earned = 0;
    if (const double outlook = ran.rate() * total_; outlook > 0) {
      const double confidence = ran.hits / (ran.hits + 0.5);  // lets the reward lapse when nothing gains any more
      earned = policy_.reward * confidence * (ran.rate() / best_rate) * outlook / (outlook + policy_.negligible_gain);
    }
    ran.clock += ticks / (share_factor * ran.share + earned);
  }

  double rate(std::size_t index) const { return arms_[index].rate(); }  // its recent gain for a tick

 private:
  struct Arm {
    double share = 1;
    double clock = 0;  // ticks spent, over the share it had then
    double gain = 0;
    double ticks = 0;
    double hits = 0;

    double rate() const { return gain > 0 ? gain / ticks : 0; }
  };

  Policy policy_;
  std::vector<Arm> arms_;
  double now_ = 0;
  double total_ = 0;
};

}  // namespace ratchet
