#include "portfolio/configuration.hpp"

#include <algorithm>

#include "portfolio/scheduler.hpp"
#include "portfolio/strategy_table.hpp"
#include "portfolio/sweep_start.hpp"
#include "search/local/flips/settings.hpp"

namespace ratchet {

ParameterTable parameters_of(AllSettings& settings) {
  ParameterTable table;
  declare(table, settings.of<SweepSettings>());
  declare(table, settings.of<PresolveSettings>());
  declare(table, settings.of<ScheduleSettings>());
  cdcl::declare(table, settings.of<cdcl::Settings>());
  declare(table, settings.of<SharingSettings>());
  declare_strategies(table, settings);
  return table;
}

AllSettings Configuration::resolve(const Traits& traits) const {
  AllSettings settings;
  apply(traits, parameters_of(settings), settings);
  return settings;
}

void Configuration::apply(const Traits& traits, const ParameterTable& table, AllSettings& settings) const {
  settings.of<Configuration>() = *this;  // for a strategy that searches a model of its own
  apply_preset(preset, traits, settings);
  auto& local = settings.of<local_search::Settings>();
  for (const local_search::SearchSettings& search : std::exchange(local.raced, {})) {
    local.search = search;
    for (const std::string& assignment : overrides) table.set(assignment);
    if (std::ranges::find(local.raced, local.search) == local.raced.end()) local.raced.push_back(local.search);
  }
  local.search = local.raced.front();
}

}  // namespace ratchet
