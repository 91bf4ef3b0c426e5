#pragma once

#include <cstdint>

namespace ratchet::core_guided {

// Defaults, ranges and meanings stand in core_strategy.cpp.
struct Settings {
  std::uint32_t clique_ticks{};
  bool bounded{};
  std::uint32_t longest_row{};
  bool cardinality{};
  std::uint32_t stratum_ratio{};
  std::uint32_t patience{};
  std::uint32_t probe_conflicts{};
  double probe_share{};
  std::uint32_t probe_grant{};
  std::uint32_t spare_variables = 10'000;  // no parameter: so many may be added after memory has settled
};

}  // namespace ratchet::core_guided
