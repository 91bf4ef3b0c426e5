#pragma once

#include <cstdint>

namespace ratchet::totalizer {

// Defaults, ranges and meanings stand in plugin.cpp.
struct Settings {
  double share{};
  std::uint32_t most_clauses{};
};

}  // namespace ratchet::totalizer
