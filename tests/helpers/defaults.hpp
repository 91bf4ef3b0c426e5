#pragma once

#include <string>
#include <vector>

#include "support/parameters.hpp"

namespace ratchet::testing {

// Any settings struct with its defaults, and then these changes.
template <class Settings>
Settings defaults_with(const std::vector<std::string>& assignments = {}) {
  Settings settings;
  ParameterTable table;
  declare(table, settings);
  for (const std::string& assignment : assignments) table.set(assignment);
  return settings;
}

}  // namespace ratchet::testing
