#include "portfolio/line_up.hpp"

#include "engines/cadical_engine.hpp"
#include "engines/first_engine.hpp"
#include "engines/linear_engine.hpp"
#include "engines/lp_engine.hpp"
#include "engines/mip_search.hpp"
#include "engines/moves_engine.hpp"

namespace ratchet {
namespace {

constexpr std::uint64_t kTicksPerSecond = 250'000'000;  // roughly
constexpr std::uint64_t kHour = 3600 * kTicksPerSecond;

// A work limit has the last word, so that it gives the same answer under any time limit that it beats.
std::uint64_t horizon_of(const SolveOptions& options) {
  if (options.work_limit != SolveOptions().work_limit || !options.seconds) return options.work_limit;
  return static_cast<std::uint64_t>(std::clamp(*options.seconds, 0.0, 1e9) * kTicksPerSecond);
}

// Cores first: they settle most small parts, and their solutions do not cling to the one that the part came from.
PartSolver exact_part_solver(Settings settings, std::uint64_t seed) {
  settings.cdcl.rlrp.enabled = settings.cdcl.rtorc.enabled = false;
  settings.cdcl.mode_ticks = settings.region.ticks / 2 + 1;
  settings.cores.clique_ticks = std::min(settings.cores.clique_ticks, settings.region.ticks / 10);
  settings.cores.probe_conflicts = std::min(settings.cores.probe_conflicts, 10U);
  settings.cores.patience = std::min(settings.cores.patience, 100U);
  const auto search = [settings, seed](Ledger& part, std::uint64_t ticks) {
    const auto prover = std::make_shared<Prover>(part, settings.cdcl, seed);
    CoreEngine cores(part, prover, settings.cores);
    LinearEngine linear(part, prover);
    const auto core_ticks = static_cast<std::uint64_t>(settings.region.core_share * static_cast<double>(ticks));
    std::uint64_t spent = 0;
    while (!part.closed() && spent < core_ticks) spent += 1 + cores.run(ticks / 10);
    while (!part.closed() && spent < ticks) spent += 1 + linear.run(ticks - spent);
    return spent;
  };
  return {search, true};
}

// A part that CBC has finished is only believed to be, which is enough to size the next.
[[maybe_unused]] PartSolver mip_part_solver(std::stop_token stop) {
  const auto search = [stop = std::move(stop)](Ledger& part, std::uint64_t ticks) {
    const mip::Effort effort = search_by_mip(part, 3 * ticks, stop);
    if (effort.finished) part.exhaust();
    return effort.ticks;
  };
  return {search, false};
}

// Engines that have no row for the cost meet no counting argument in a clausal model, so resolution serves them best.
cdcl::Settings without_bound(cdcl::Settings settings, const Model& model) {
  if (model.clausal() && settings.analysis == cdcl::Analysis::alternate) settings.analysis = cdcl::Analysis::clauses;
  return settings;
}

// Short calls build on the order of the variables that the last ones left.
cdcl::Settings for_short_calls(cdcl::Settings settings) {
  if (settings.mode == cdcl::Mode::alternate) settings.mode = cdcl::Mode::stable;
  return settings;
}

struct Recruiter {
  template <class Kind, class... Arguments>
  void add(const char* name, double share, Arguments&&... arguments) {
    scheduler.add(name, share, std::make_unique<Kind>(ledger, std::forward<Arguments>(arguments)...));
  }

  void add_mip_opening(std::uint64_t horizon) {
    const auto ticks = static_cast<std::uint64_t>(settings.mip_opening * static_cast<double>(std::min(horizon, kHour)));
    if constexpr (mip::kAvailable) add<MipEngine>("mip", ticks > 0 ? Scheduler::kAlone : 0, ticks, stop);
  }

  void add_local_search(const std::vector<Settings>& all) {
    std::vector<local::Settings> raced;
    raced.reserve(all.size());
    for (const Settings& entry : all) raced.push_back(entry.local);
    const bool warm_start = settings.race.warm_start > 0 && shares.local > 0;
    add<LocalEngine>("local", warm_start ? Scheduler::kAlone : shares.local, raced, settings.race, seed);
  }

  void add_conflict_driven_search() {
    const cdcl::Settings unbounded = without_bound(settings.cdcl, ledger.model());
    add<FirstEngine>("first", shares.first, unbounded, seed);
    if (CadicalEngine::applies_to(ledger)) add<CadicalEngine>("cadical", shares.cadical, seed, stop);
    const auto prover = std::make_shared<Prover>(ledger, settings.cdcl, seed);
    add<CoreEngine>("cores", shares.cores, prover, settings.cores);
    add<LinearEngine>("linear", shares.linear, prover);
    add<PolishEngine>("polish", shares.polish, for_short_calls(unbounded), settings.polish, seed);
  }

  void add_neighbourhood_search() {
    if (moves::Network::fits(ledger.model())) add<MovesEngine>("moves", shares.moves, seed);
    const auto terrain = std::make_shared<Terrain>(ledger, settings.cdcl, seed);
    add<RegionEngine>("parts", shares.parts, terrain, exact_part_solver(settings, seed), settings.region);
    if constexpr (mip::kAvailable) {
      if (!suits_relaxation(ledger)) return;
      add<LpEngine>("lp", shares.lp, settings.cdcl, seed, stop);
      add<RegionEngine>("mip-parts", shares.mip_parts, terrain, mip_part_solver(stop), settings.region);
    }
  }

  Scheduler& scheduler;
  Ledger& ledger;
  const Settings& settings;
  const Shares& shares;
  std::uint64_t seed;
  const std::stop_token& stop;
};

}  // namespace

Scheduler line_up(Ledger& ledger, const SolveOptions& options, const std::stop_token& stop) {
  const std::vector<Settings> all = options.configuration.resolve(traits_of(ledger.model(), ledger.relaxers()));
  Scheduler scheduler(ledger, all.front().schedule, horizon_of(options));
  Recruiter recruiter{scheduler, ledger, all.front(), all.front().shares, options.seed, stop};
  recruiter.add_mip_opening(horizon_of(options));
  recruiter.add_local_search(all);
  recruiter.add_conflict_driven_search();
  recruiter.add_neighbourhood_search();
  return scheduler;
}

}  // namespace ratchet
