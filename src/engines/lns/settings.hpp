#pragma once

#include <cstdint>

namespace ratchet::lns {

// Defaults, ranges and meanings stand in plugin.cpp.
struct Settings {
  double share{};
  double mip_share{};
  std::uint32_t ticks{};
  double core_share{};
  double growth{};
  double lengthening{};
  double solved_share{};
};

}  // namespace ratchet::lns
