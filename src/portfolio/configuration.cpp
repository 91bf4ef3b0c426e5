#include "portfolio/configuration.hpp"

#include <algorithm>
#include <sstream>

namespace ratchet {

ParameterTable parameters_of(Settings& settings) {
  ParameterTable table;
  table.count(settings.presolve_rounds, "presolve.rounds", 8, 0, 1000, "most rounds of presolve; 0 is off");
  declare(table, settings.race);
  local::declare(table, settings.local);
  return table;
}

std::vector<Settings> Configuration::resolve(const Traits& traits) const {
  std::vector<Settings> all;
  for (const std::string& recipe : recipes_of(preset, traits)) {
    Settings settings;
    const ParameterTable table = parameters_of(settings);
    std::istringstream words(recipe);
    for (std::string word; words >> word;) table.set(word);
    for (const std::string& assignment : overrides) table.set(assignment);
    if (std::find(all.begin(), all.end(), settings) == all.end()) all.push_back(settings);
  }
  return all;
}

}  // namespace ratchet
