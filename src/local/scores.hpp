#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "local/layout.hpp"
#include "support/random.hpp"

namespace ratchet::local {

// Weights and scores are fixed-point, so that what a flip adds, its reversal takes away exactly.
using Weight = std::int64_t;
inline constexpr Weight kUnitWeight = Weight{1} << 24;

// By Side: how much a flip lowers the penalty of the hard rows, and of the objective.
using Gain = std::array<Weight, 2>;

// Each variable's score, which is its hard gain plus the multiplier times its objective gain, and the set of improving
// variables, whose score is positive.
//
// The set is lazy. A variable is listed when its score rises, and is dropped only when a pick finds it stale, so that
// lowering a score is one subtraction. Variables that would improve if the multiplier grew up to a horizon wait in a
// second list; below the horizon, a rise of the multiplier looks at them alone.
class Scores {
 public:
  explicit Scores(Var variable_count) : gains_(variable_count), places_(variable_count) {}

  const Gain& gain(Var var) const { return gains_[var]; }
  double value(const Gain& gain) const {
    return static_cast<double>(gain[kHard]) + multiplier_ * static_cast<double>(gain[kSoft]);
  }
  double operator[](Var var) const { return value(gains_[var]); }
  bool improving(Var var) const { return (*this)[var] > threshold_; }
  double threshold() const { return threshold_; }
  double multiplier() const { return multiplier_; }

  void lower(Var var, Side side, Weight amount) { gains_[var][side] -= amount; }
  void raise(Var var, Side side, Weight amount) {
    gains_[var][side] += amount;
    review(var);
  }
  void add(Var var, Side side, Weight amount) {
    gains_[var][side] += amount;
    if (amount > 0) review(var);
  }
  void negate(Var var, const Gain& before) {
    gains_[var] = {-before[kHard], -before[kSoft]};
    review(var);
  }

  // Lists the variable if it improves now or at the horizon.
  void review(Var var) {
    if (promising(var) && !has(var, kListed)) enter(var, kListed, listed_);
  }

  // Zeroes every gain. Rounding may put a gain off by up to `rounding`, so no smaller score counts as improving.
  void clear(Weight rounding);

  // Returns false if the horizon had to move: then every variable with an objective gain needs a review().
  bool raise_multiplier(double multiplier);
  void set_multiplier(double multiplier);  // any value, at the cost of reviewing all variables

  // Visits all improving variables, or `count` random ones if there are more. Returns the entries it looked at.
  template <class Visit>
  std::uint32_t sample_improving(std::uint32_t count, Random& random, Visit visit) {
    std::uint32_t looked_at = 0;
    for (; count > 0 && listed_.size() > count; ++looked_at) {
      if (visit_or_drop(random.below(listed_.size()), visit)) --count;
    }
    if (count == 0) return looked_at;
    for (std::size_t index = listed_.size(); index-- > 0; ++looked_at) visit_or_drop(index, visit);
    return looked_at;
  }

  std::size_t waiting_count() const { return waiting_.size(); }

 private:
  enum Place : std::uint8_t { kListed = 1, kWaiting = 2 };

  bool has(Var var, Place place) const { return (places_[var] & place) != 0; }
  void toggle(Var var, Place place) { places_[var] = static_cast<Place>(places_[var] ^ place); }
  void enter(Var var, Place place, std::vector<Var>& list) {
    toggle(var, place);
    list.push_back(var);
  }

  bool promising(Var var) const {
    const auto soft = static_cast<double>(gains_[var][kSoft]);
    return static_cast<double>(gains_[var][kHard]) + std::max(multiplier_ * soft, horizon_ * soft) > threshold_;
  }

  template <class Visit>
  bool visit_or_drop(std::size_t index, Visit& visit) {
    const Var var = listed_[index];
    const double score = (*this)[var];
    if (score > threshold_) {
      visit(var, score);
      return true;
    }
    listed_[index] = listed_.back();
    listed_.pop_back();
    toggle(var, kListed);
    if (promising(var) && !has(var, kWaiting)) enter(var, kWaiting, waiting_);
    return false;
  }

  void update_threshold() { threshold_ = static_cast<double>(rounding_) * std::max(1.0, horizon_); }

  std::vector<Gain> gains_;
  std::vector<Place> places_;
  std::vector<Var> listed_;
  std::vector<Var> waiting_;
  double multiplier_ = 0;
  double horizon_ = 0;
  double threshold_ = 0;
  Weight rounding_ = 0;
};

}  // namespace ratchet::local
