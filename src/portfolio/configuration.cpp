#include "portfolio/configuration.hpp"

#include <algorithm>
#include <sstream>

namespace ratchet {
namespace {

void declare(ParameterTable& table, Shares& shares) {
  table.real(shares.local, "share.local", 1, 0, 1000, "share of the ticks for local search");
  table.real(shares.first, "share.first", 0, 0, 1000, "likewise for conflict-driven search for a first solution");
  table.real(shares.cadical, "share.cadical", 0, 0, 1000, "likewise for CaDiCaL, if the hard rows are clauses");
  table.real(shares.cores, "share.cores", 0, 0, 1000, "likewise for core-guided search");
  table.real(shares.linear, "share.linear", 0, 0, 1000, "likewise for linear search");
  table.real(shares.polish, "share.polish", 0, 0, 1000, "likewise for polishing");
  table.real(shares.moves, "share.moves", 0, 0, 1000, "likewise for annealing by swaps and carrying flips");
  table.real(shares.halves, "share.halves", 0, 0, 1000, "likewise for meeting in the middle, if the rows are few");
  table.real(shares.parts, "share.parts", 0, 0, 1000, "likewise for exact search in parts cut out of the model");
  table.real(shares.lp, "share.lp", 0, 0, 1000, "likewise for the linear relaxation and what it guides");
  table.real(shares.mip_parts, "share.mip-parts", 0, 0, 1000, "likewise for CBC in parts cut out of the model");
}

}  // namespace

ParameterTable parameters_of(Settings& settings) {
  ParameterTable table;
  declare(table, settings.sweep);
  table.count(settings.presolve_rounds, "presolve.rounds", 8, 0, 1000, "most rounds of presolve; 0 is off");
  table.flag(settings.recover_at_most_ones, "presolve.at-most-ones", false,
             "replace encodings of 'at most one' by rows");
  declare(table, settings.shares);
  declare(table, settings.schedule);
  table.real(settings.mip_opening, "schedule.mip-opening", 0, 0, 1,
             "share of the limit for which CBC first runs alone");
  table.count(settings.frugal_above, "schedule.frugal-above", 48, 0, 1e9,
              "if one solver takes more MB than this, engines that gain little give up their memory");
  table.count(settings.most_memory, "schedule.most-memory", 7000, 0, 1e9,
              "most MB for the engines of one worker, unless one of them needs more");
  declare(table, settings.pool);
  declare(table, settings.race);
  local::declare(table, settings.local);
  cdcl::declare(table, settings.cdcl);
  declare(table, settings.cores);
  declare(table, settings.polish);
  declare(table, settings.region);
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
