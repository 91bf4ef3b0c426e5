#include "portfolio/presets.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "portfolio/scheduler.hpp"
#include "portfolio/search_presets.hpp"
#include "portfolio/strategy_table.hpp"
#include "portfolio/sweep_start.hpp"
#include "search/local/flips/settings.hpp"
#include "search/mip/opening.hpp"

namespace ratchet {
namespace {

using Local = local_search::Settings;

void give_equal_shares(AllSettings& settings, std::initializer_list<std::string_view> names) {
  for (const std::string_view name : names) settings.of<Lineup>().share(name) = 1;
}

// The first worker searches as a single thread would. Each further one starts elsewhere, and from the third on, each
// pair of workers keeps to one way of branching and restarting.
void vary_by_worker(std::uint32_t worker, cdcl::Settings& solver) {
  constexpr std::array kModes{cdcl::Mode::alternate, cdcl::Mode::focused, cdcl::Mode::stable};
  if (worker > 0) solver.scrambled_variables = 100;
  solver.mode = kModes.at(worker / 2 % kModes.size());
}

void keep_to_solutions(AllSettings& settings) {
  settings.of<ScheduleSettings>().proving = {};
  settings.of<ScheduleSettings>().leader_share = 0;
  settings.of<SharingSettings>().divides = false;
}

void local(const Traits& traits, AllSettings& settings) {
  auto& local = settings.of<Local>();
  local.raced = search_presets::race(local.search, traits);
}

void automatic(const Traits& traits, AllSettings& settings) {
  local(traits, settings);
  settings.of<SweepSettings>().enabled = true;
  auto& presolve = settings.of<PresolveSettings>();
  presolve.recover_counters = presolve.merge_switches = presolve.substitute_integers = true;
  presolve.recover_at_most_ones = presolve.split_top = presolve.compare_sides = presolve.eliminate_variables = true;
  settings.of<cdcl::Settings>().rtorc.when_stable = false;
  settings.of<ScheduleSettings>().incremental = true;
  constexpr double kFavour = 40;
  constexpr double kLeastForFavourite = 3;
  const auto [role, favourite, is_spared_proof] = task_of_worker(traits.worker, traits.workers);
  for (const StrategyRow& row : strategy_table()) {
    const double share = row.shares.at(static_cast<std::size_t>(role));
    settings.of<Lineup>().share(row.name) =
        row.name == favourite ? std::max(kFavour * share, kLeastForFavourite) : share;
  }
  vary_by_worker(traits.worker, settings.of<cdcl::Settings>());
  if (is_spared_proof) keep_to_solutions(settings);

  auto& local = settings.of<Local>();
  local.race.falloff = 0.3;
  local.race.renews = local.race.catches_up = true;
  local.race.least_share = 0.25;
  if (role != WorkerRole::only && role != WorkerRole::heuristic) local.pool.idle_steps = 300'000;
}

void exact(const Traits& traits, AllSettings& settings) {
  local(traits, settings);
  settings.of<Local>().race.warm_start = 200'000'000;
  settings.of<ScheduleSettings>().policy.reward = 0;
  settings.of<ScheduleSettings>().proving = {};
  settings.of<ScheduleSettings>().leader_share = 0;
  settings.of<ScheduleSettings>().turn_share = 0.125;  // equal shares need no quick decisions, and switching costs
  give_equal_shares(settings, {"first", "cadical", "cores", "linear"});
}

// The paper gives its MIP solver 300 of 3600 seconds.
void hybrid_mip(const Traits& traits, AllSettings& settings) {
  exact(traits, settings);
  settings.of<mip::Opening::Settings>().share_of_limit = 0.083;
}

void bandmaxsat(const Traits& traits, AllSettings& settings) {
  auto& local = settings.of<Local>();
  local.raced = {search_presets::bandmaxsat(local.search, traits)};
}

void bandmaxsat_c(const Traits& traits, AllSettings& settings) {
  bandmaxsat(traits, settings);
  settings.of<Local>().race.follows = true;
  settings.of<Local>().race.warm_start = 1'000'000'000;
  give_equal_shares(settings, {"first", "cadical", "polish"});
}

template <search_presets::Search (*kChange)(search_presets::Search)>
void one_search(const Traits& /*traits*/, AllSettings& settings) {
  auto& local = settings.of<Local>();
  local.raced = {kChange(local.search)};
}

void parls(const Traits& traits, AllSettings& settings) {
  one_search<search_presets::dls_pbo>(traits, settings);
  settings.of<Local>().pool.idle_steps = 86'295;
  settings.of<Local>().pool.polarity = true;
}

// Half of the ticks with restarts and half without.
void deepopt_v2(const Traits& /*traits*/, AllSettings& settings) {
  auto& local = settings.of<Local>();
  local.raced = {search_presets::deep_opt_with_restarts(local.search), search_presets::deep_opt(local.search)};
  local.race.falloff = 1;
}

void flipup(const Traits& traits, AllSettings& settings) {
  auto& local = settings.of<Local>();
  local.raced = {search_presets::flip_up(local.search, traits)};
}

struct Preset {
  std::string_view name;
  void (*apply)(const Traits&, AllSettings&);
};

constexpr std::array kPresets{
    Preset{"auto", automatic},
    Preset{"exact", exact},
    Preset{"local", local},
    Preset{"bandmaxsat", bandmaxsat},
    Preset{"hybrid-mip", hybrid_mip},
    Preset{"bandmaxsat-c", bandmaxsat_c},
    Preset{"ls-pbo", one_search<search_presets::ls_pbo>},
    Preset{"dls-pbo", one_search<search_presets::dls_pbo>},
    Preset{"deepopt-v1", one_search<search_presets::deep_opt>},
    Preset{"deepopt-v2", deepopt_v2},
    Preset{"flipup", flipup},
    Preset{"parls", parls},
};

}  // namespace

Traits traits_of(const Model& model, std::span<const Lit> relaxers) {
  Traits traits{.variables = model.variable_count, .clausal = model.clausal()};
  for (const Lit relaxer : relaxers) (relaxer == kFalse ? traits.has_hard : traits.has_soft) = true;
  const std::vector<Term>& terms = model.objective.terms;
  traits.few_terms = model.has_few_terms();
  traits.weighted =
      std::ranges::any_of(terms, [&](const Term& term) { return term.coefficient != terms.front().coefficient; });
  if (!terms.empty()) traits.mean_cost = ratio(model.objective.total_weight(), std::ssize(terms));
  return traits;
}

std::vector<std::string> preset_names() {
  std::vector<std::string> names;
  names.reserve(kPresets.size());
  for (const Preset& preset : kPresets) names.emplace_back(preset.name);
  return names;
}

void apply_preset(std::string_view name, const Traits& traits, AllSettings& settings) {
  give_equal_shares(settings, {"start", "mip", "local"});
  std::string known;
  for (const Preset& candidate : kPresets) {
    if (candidate.name == name) return candidate.apply(traits, settings);
    known.append(known.empty() ? "" : ", ").append(candidate.name);
  }
  throw std::invalid_argument("no preset is named '" + std::string(name) + "'; there are " + known);
}

}  // namespace ratchet
