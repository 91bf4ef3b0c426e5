#include "engines/local_search/bandit.hpp"

#include <cmath>
#include <limits>

namespace ratchet::local_search {

Bandit::Bandit(FlipState& state, Random& random, const BanditSettings& settings)
    : state_(state), random_(random), settings_(settings), recent_(settings.delay) {
  forget();
}

void Bandit::forget() {
  arms_.assign(settings_.enabled ? state_.layout().soft_count() : 0, Arm());
  optima_ = 0;
}

RowId Bandit::pull() {
  if (!settings_.enabled) return random_.pick(state_.violations()[kSoft]);
  reward();
  ++optima_;
  ++total_pulls_;
  const RowId row = most_promising();
  Arm& pulled = arm(row);
  pulled.uncertainty = 1 / std::sqrt(static_cast<double>(++pulled.pulls + 1));
  newest_ = (newest_ + 1) % recent_.size();
  recent_[newest_] = row;
  state_.charge(2 * settings_.samples + settings_.delay);
  return row;
}

// A gain counts for more the nearer the previous optimum was to the best.
void Bandit::reward() {
  const Integer cost = state_.violations().cost().exact();
  if (optima_ > 0 && cost != previous_cost_) {
    double share = ratio(previous_cost_ - cost, previous_cost_ - state_.best().cost().exact() + 1);
    std::size_t index = newest_;
    for (std::uint64_t age = std::min<std::uint64_t>(optima_, recent_.size()); age > 0; --age) {
      arm(recent_[index]).estimate += share;
      share *= settings_.discount;
      index = (index == 0 ? recent_.size() : index) - 1;
    }
  }
  previous_cost_ = cost;
}

RowId Bandit::most_promising() {
  const double bonus = settings_.exploration * std::sqrt(std::log(static_cast<double>(optima_)));
  RowId chosen = 0;
  double highest = -std::numeric_limits<double>::infinity();
  for (std::uint32_t sample = 0; sample < settings_.samples; ++sample) {
    const RowId row = random_.pick(state_.violations()[kSoft]);
    const double bound = arm(row).estimate + bonus * arm(row).uncertainty;
    if (bound > highest) {
      highest = bound;
      chosen = row;
    }
  }
  return chosen;
}

}  // namespace ratchet::local_search
