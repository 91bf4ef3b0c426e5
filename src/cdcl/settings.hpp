#pragma once

#include <cstdint>

#include "support/parameters.hpp"

namespace ratchet::cdcl {

// Each field's default, range and meaning are in settings.cpp.

// Focused search branches by recency and restarts often; stable search branches by activity and restarts rarely (Oh).
enum class Mode { alternate, focused, stable };

// How a conflict that involves a row is analysed.
enum class Analysis { alternate, cuts, clauses };

struct RtorcSettings {
  bool enabled{};
  bool when_stable{};
  double pci_limit{};
  std::uint32_t decay_period{};
  double decay{};
  bool operator==(const RtorcSettings&) const = default;
};

struct RlrpSettings {
  bool enabled{};
  double stability{};
  double exploration{};
  double penalty{};
  double threshold{};
  bool operator==(const RlrpSettings&) const = default;
};

struct Settings {
  Mode mode{};
  Analysis analysis{};
  std::uint32_t mode_ticks{};
  double decay{};
  double restart_margin{};
  std::uint32_t luby_unit{};
  std::uint32_t reduce_interval{};
  double vivify_share{};
  std::uint32_t scrambled_variables{};
  // No user sets these three.
  std::uint64_t thorough_ticks = 10'000'000;  // for one analysis, before it takes short cuts
  std::size_t learned_words = 8'000'000;      // for learned clauses, besides as many as the given ones take
  std::size_t learned_terms = 4'000'000;      // for learned rows
  RtorcSettings rtorc;
  RlrpSettings rlrp;
  bool operator==(const Settings&) const = default;
};

void declare(ParameterTable& table, Settings& settings);

}  // namespace ratchet::cdcl
