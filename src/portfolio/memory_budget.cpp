#include "portfolio/memory_budget.hpp"

#include <algorithm>

namespace ratchet {

std::optional<std::vector<std::size_t>> MemoryBudget::room_for(std::size_t group, std::uint64_t now) const {
  std::vector<std::size_t> leaving;
  if (groups_[group].resident) return leaving;
  std::vector<std::size_t> residents;
  std::uint64_t needed = groups_[group].bytes;
  for (std::size_t other = 0; other < groups_.size(); ++other) {
    if (!groups_[other].resident) continue;
    residents.push_back(other);
    needed += groups_[other].bytes;
  }
  const std::uint64_t wanted = soft_limit_applies_ ? std::min(limits_.soft_limit, limits_.limit) : limits_.limit;
  if (needed > wanted && now < groups_[group].until && !residents.empty()) return std::nullopt;

  // The best stays, unless none has gained anything and the newcomer cannot fit beside it.
  std::ranges::stable_sort(residents, {}, [&](std::size_t other) { return groups_[other].merit; });
  for (const std::size_t other : residents) {
    const bool stays = other == residents.back() && (groups_[other].merit > 0 || needed <= limits_.limit);
    if (needed <= wanted || stays || now < groups_[other].until) continue;
    leaving.push_back(other);
    needed -= groups_[other].bytes;
  }
  const bool fits = needed <= (residents.size() - leaving.size() <= 1 ? limits_.limit : wanted);
  return fits ? std::optional(leaving) : std::nullopt;
}

// A group starts from nothing each time, so both spans grow with the work so far.
void MemoryBudget::enter(std::size_t group, std::uint64_t now) {
  Group& entry = groups_[group];
  if (entry.resident) return;
  entry.resident = true;
  entry.until = entry.until == 0 && soft_limit_applies_ ? now : now + now / 4;
}

void MemoryBudget::leave(std::size_t group, std::uint64_t now) {
  groups_[group].resident = false;
  groups_[group].until = 3 * now;
}

}  // namespace ratchet
