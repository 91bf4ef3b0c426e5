#pragma once

#include <cstdint>

namespace ratchet::core_guided {

// Defaults, ranges and meanings stand in plugin.cpp.
struct Settings {
  double core_share{};
  double linear_share{};
  std::uint32_t clique_ticks{};
  bool bounded{};
  bool cardinality{};
  std::uint32_t stratum_ratio{};
  std::uint32_t patience{};
  std::uint32_t probe_conflicts{};
  double probe_share{};
  std::uint32_t spare_variables = 10'000;  // no parameter: so many may be added after memory has settled
};

}  // namespace ratchet::core_guided
