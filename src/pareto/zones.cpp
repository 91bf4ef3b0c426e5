#include "pareto/zones.hpp"

#include <algorithm>
#include <cmath>

namespace ratchet::pareto {

Zones::Zones(Archive& archive, const Point& worst) : archive_(archive) {
  Zone& whole = open_.emplace_back(Zone{worst, std::vector(worst.size(), -HUGE_VAL)});
  for (Integer& value : whole.corner) value += 1;
}

// Little is to be found far beyond the members on either side.
double Zones::width(const Zone& zone, std::size_t objective) const {
  constexpr double kMargin = 0.05;
  const double least = archive_.least()[objective];
  const double spread = archive_.spread(objective);
  const double top = std::min(as_double(zone.corner[objective]), least + (1 + kMargin) * spread);
  return std::max(0.5, top - std::max(zone.floor[objective], least - kMargin * spread));
}

void Zones::put_back(Zone zone) {
  zone.priority = -static_cast<double>(zone.failures);
  for (std::size_t objective = 0; objective < zone.corner.size(); ++objective)
    zone.priority += std::log2(width(zone, objective) / archive_.spread(objective));
  open_.push_back(std::move(zone));
  std::push_heap(open_.begin(), open_.end());
}

// It is the one that dominates most of the zone.
const Archive::Member* Zones::most_central_in(const Zone& zone) {
  const Archive::Member* best = nullptr;
  double largest = -1;
  for (const Archive::Member& member : archive_.members()) {
    if (!is_everywhere_below(member.point, zone.corner)) continue;
    double volume = 1;
    for (std::size_t objective = 0; objective < zone.corner.size(); ++objective)
      volume *= std::min(1.0, as_double(zone.corner[objective] - member.point[objective]) / width(zone, objective));
    if (volume > largest) std::tie(best, largest) = std::pair(&member, volume);
  }
  ticks_ += 3 * archive_.members().size();
  return best;
}

// A point that this one does not dominate is below it in some objective.
void Zones::split(const Zone& zone, const Point& point) {
  const std::size_t count = point.size();
  for (std::size_t better = 0; better < count; ++better) {
    Zone part{zone.corner, zone.floor, zone.failures > 0 ? zone.failures - 1 : 0};
    part.corner[better] = point[better];
    const auto holds_part = [&](const Point& corner) { return is_nowhere_above(part.corner, corner); };
    ticks_ += 3 * (open_.size() + closed_.size());
    if (std::ranges::any_of(open_, holds_part, &Zone::corner) || std::ranges::any_of(closed_, holds_part)) continue;
    for (std::size_t other = 0; other < count; ++other) {
      if (other == better) continue;
      double& floor = part.floor[other] = std::max(part.floor[other], archive_.least()[other]);
      floor += std::max(0.0, as_double(point[other]) - floor) / static_cast<double>(count - 1);
    }
    put_back(std::move(part));
  }
}

std::optional<Zone> Zones::take() {
  std::pop_heap(open_.begin(), open_.end());
  Zone zone = std::move(open_.back());
  open_.pop_back();
  const Archive::Member* const within = most_central_in(zone);
  if (within == nullptr) return zone;
  split(zone, within->point);
  return std::nullopt;
}

std::vector<std::size_t> Zones::close(const Zone& zone) {
  closed_.push_back(zone.corner);
  std::vector<std::size_t> proved;
  for (std::size_t place = 0; place < archive_.members().size(); ++place) {
    Archive::Member& member = archive_.members()[place];
    if (member.is_proved || !is_nowhere_above(member.point, zone.corner)) continue;
    std::vector<std::size_t> touching;
    for (std::size_t objective = 0; objective < zone.corner.size(); ++objective) {
      if (member.point[objective] == zone.corner[objective]) touching.push_back(objective);
    }
    if (touching.size() == 1) member.clear_sides[touching.front()] = true;
    if (std::ranges::count(member.clear_sides, false) == 0) proved.push_back(place);
  }
  ticks_ += 3 * archive_.members().size();
  return proved;
}

// Small weights keep the cores few.
Point Zones::weights_for(const Zone& zone) const {
  constexpr double kResolution = 4;
  constexpr double kLargestWeight = 1e9;
  double widest = 0;
  for (std::size_t objective = 0; objective < zone.corner.size(); ++objective)
    widest = std::max(widest, width(zone, objective));
  Point weights;
  Integer divisor;
  for (std::size_t objective = 0; objective < zone.corner.size(); ++objective) {
    const double weight = std::clamp(kResolution * widest / width(zone, objective), 1.0, kLargestWeight);
    divisor = gcd(std::move(divisor), weights.emplace_back(std::isnan(weight) ? 1 : std::llround(weight)));
  }
  for (Integer& weight : weights) weight /= divisor;
  return weights;
}

}  // namespace ratchet::pareto
