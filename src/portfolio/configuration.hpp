#pragma once

#include <string>
#include <vector>

#include "engines/local_engine.hpp"
#include "portfolio/presets.hpp"

namespace ratchet {

// Every parameter there is, as one search sees them.
struct Settings {
  std::uint32_t presolve_rounds{};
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
