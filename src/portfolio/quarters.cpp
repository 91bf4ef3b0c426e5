#include "portfolio/quarters.hpp"

#include <algorithm>

namespace ratchet {

std::optional<std::vector<std::size_t>> Quarters::room_for(std::size_t crew, std::uint64_t now) const {
  std::vector<std::size_t> leaving;
  if (tenants_[crew].resident) return leaving;
  std::vector<std::size_t> residents;
  std::uint64_t needed = tenants_[crew].bytes;
  for (std::size_t other = 0; other < tenants_.size(); ++other) {
    if (!tenants_[other].resident) continue;
    residents.push_back(other);
    needed += tenants_[other].bytes;
  }
  const std::uint64_t wanted = frugal_ ? std::min(space_.comfort, space_.limit) : space_.limit;
  if (needed > wanted && now < tenants_[crew].until && !residents.empty()) return std::nullopt;

  // The best stays, unless none has gained anything and the newcomer cannot fit beside it.
  std::ranges::stable_sort(residents, {}, [&](std::size_t other) { return tenants_[other].merit; });
  for (const std::size_t other : residents) {
    const bool stays = other == residents.back() && (tenants_[other].merit > 0 || needed <= space_.limit);
    if (needed <= wanted || stays || now < tenants_[other].until) continue;
    leaving.push_back(other);
    needed -= tenants_[other].bytes;
  }
  const bool fits = needed <= (residents.size() - leaving.size() <= 1 ? space_.limit : wanted);
  return fits ? std::optional(leaving) : std::nullopt;
}

// A crew starts from nothing each time, so both spans grow with the work so far.
void Quarters::enter(std::size_t crew, std::uint64_t now) {
  Tenant& tenant = tenants_[crew];
  if (tenant.resident) return;
  tenant.resident = true;
  tenant.until = tenant.until == 0 && frugal_ ? now : now + now / 4;
}

void Quarters::leave(std::size_t crew, std::uint64_t now) {
  tenants_[crew].resident = false;
  tenants_[crew].until = 3 * now;
}

}  // namespace ratchet
