#include "proof/goal.hpp"

#include <algorithm>
#include <cassert>

namespace ratchet::proof {

std::size_t LowerBound::add(Id constraint, Integer factor, Integer new_value) {
  const std::scoped_lock lock(mutex_);
  summands_.emplace_back(constraint, std::move(factor));
  value_ = std::move(new_value);
  return summands_.size() - 1;
}

void LowerBound::replace(std::size_t place, Id constraint, const Integer& gain) {
  const std::scoped_lock lock(mutex_);
  summands_[place].first = constraint;
  value_ += gain;
}

Integer LowerBound::value() const {
  const std::scoped_lock lock(mutex_);
  return value_;
}

std::vector<std::pair<Id, Integer>> LowerBound::summands() const {
  const std::scoped_lock lock(mutex_);
  return summands_;
}

const LowerBound& highest(const std::vector<std::shared_ptr<LowerBound>>& bounds) {
  assert(!bounds.empty());
  return **std::ranges::max_element(bounds, {}, [](const auto& bound) { return bound->value(); });
}

}  // namespace ratchet::proof
