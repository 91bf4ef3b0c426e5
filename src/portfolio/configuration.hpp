#pragma once

#include <string>
#include <vector>

#include "engines/core_engine.hpp"
#include "engines/local_engine.hpp"
#include "engines/polish_engine.hpp"
#include "engines/region_engine.hpp"
#include "portfolio/opening.hpp"
#include "portfolio/presets.hpp"
#include "portfolio/scheduler.hpp"

namespace ratchet {

// What each engine gets of the ticks, relative to the others and before any reward. 0 leaves it out.
struct Shares {
  double local{};
  double first{};
  double cadical{};
  double cores{};
  double linear{};
  double polish{};
  double moves{};
  double halves{};
  double parts{};
  double lp{};
  double mip_parts{};
  bool operator==(const Shares&) const = default;
};

// Every parameter there is. Raced local searches differ only in `local`.
struct Settings {
  SweepSettings sweep;
  std::uint32_t presolve_rounds{};
  bool recover_at_most_ones{};
  Shares shares;
  double mip_opening{};
  std::uint32_t frugal_above{};
  std::uint32_t most_memory{};
  TimeShare::Policy schedule;
  cdcl::Settings cdcl;
  CoreSettings cores;
  PolishSettings polish;
  RegionSettings region;
  PoolSettings pool;
  RaceSettings race;
  local::Settings local;

  bool operator==(const Settings&) const = default;
};

// Sets the defaults, and binds the table to `settings`.
ParameterTable parameters_of(Settings& settings);

// A preset and the user's changes to it.
struct Configuration {
  std::string preset = "auto";
  std::vector<std::string> overrides;  // "name=value"

  // The settings of each local search to race, without repeats. Throws std::invalid_argument with a message for the
  // user if a name or a value is wrong.
  std::vector<Settings> resolve(const Traits& traits) const;
};

}  // namespace ratchet
