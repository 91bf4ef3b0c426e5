#pragma once

#include <cstdint>

namespace ratchet::polishing {

// Defaults, ranges and meanings stand in plugin.cpp.
struct Settings {
  double share{};
  std::uint32_t conflicts{};
};

}  // namespace ratchet::polishing
