#include "pareto/archive.hpp"

#include <algorithm>
#include <cmath>

namespace ratchet::pareto {

bool is_nowhere_above(const Point& one, const Point& other) {
  return std::equal(one.begin(), one.end(), other.begin(), std::less_equal());
}

bool is_everywhere_below(const Point& one, const Point& other) {
  return std::equal(one.begin(), one.end(), other.begin(), std::less());
}

// Neighbouring solutions are mostly covered by the same few members, so each that serves moves towards the front.
bool Archive::covers(const Point& point) {
  for (std::size_t passed = 0; passed < members_.size(); ++passed) {
    if (!is_nowhere_above(members_[passed].point, point)) continue;
    std::swap(members_[passed], members_[passed / 8]);
    ticks_ += 10 + 2 * passed;
    return true;
  }
  ticks_ += 2 * members_.size();
  return false;
}

double Archive::spread(std::size_t objective) const { return std::max(1.0, most_[objective] - least_[objective]); }

double Archive::add(Member member) {
  const std::size_t count = member.point.size();
  std::vector<double> place(count);
  std::ranges::transform(member.point, place.begin(), as_double);
  double distance = 1;
  for (const Member& other : members_) {
    double lead = 0;
    for (std::size_t objective = 0; objective < count && lead < distance; ++objective)
      lead = std::max(lead, (as_double(other.point[objective]) - place[objective]) / spread(objective));
    distance = std::min(distance, lead);
  }
  std::erase_if(members_, [&](const Member& other) { return is_nowhere_above(member.point, other.point); });
  member.clear_sides.assign(count, false);
  members_.push_back(std::move(member));
  least_ = most_ = place;
  for (const Member& other : members_) {
    for (std::size_t objective = 0; objective < count; ++objective) {
      least_[objective] = std::min(least_[objective], as_double(other.point[objective]));
      most_[objective] = std::max(most_[objective], as_double(other.point[objective]));
    }
  }
  ticks_ += 100 + (4 + 2 * count) * members_.size();
  return distance;
}

}  // namespace ratchet::pareto
