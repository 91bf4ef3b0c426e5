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
PartSolver mip_part_solver(std::stop_token stop) {
  const auto search = [stop = std::move(stop)](Ledger& part, std::uint64_t ticks) {
    const mip::Effort effort = search_by_mip(part, 3 * ticks, stop);
    if (effort.finished) part.exhaust();
    return effort.ticks;
  };
  return {search, false};
}

}  // namespace

Scheduler line_up(Ledger& ledger, const SolveOptions& options, const std::stop_token& stop) {
  const std::vector<Settings> all = options.configuration.resolve(traits_of(ledger.model(), ledger.relaxers()));
  std::vector<local::Settings> raced;
  raced.reserve(all.size());
  for (const Settings& settings : all) raced.push_back(settings.local);
  const Settings& settings = all.front();
  const Shares& shares = settings.shares;

  const std::uint64_t seed = options.seed;
  const std::uint64_t horizon = horizon_of(options);
  Scheduler scheduler(ledger, settings.schedule, horizon);
  if constexpr (mip::kAvailable) {
    const auto opening =
        static_cast<std::uint64_t>(settings.mip_opening * static_cast<double>(std::min(horizon, kHour)));
    if (opening > 0) scheduler.add("mip", Scheduler::kAlone, std::make_unique<MipEngine>(ledger, opening, stop));
  }
  const bool warm_start = settings.race.warm_start > 0 && shares.local > 0;
  scheduler.add("local", warm_start ? Scheduler::kAlone : shares.local,
                std::make_unique<LocalEngine>(ledger, raced, settings.race, seed));
  cdcl::Settings unbounded = settings.cdcl;  // for the engines that have no row for the cost
  if (ledger.model().clausal() && unbounded.analysis == cdcl::Analysis::alternate)
    unbounded.analysis = cdcl::Analysis::clauses;
  scheduler.add("first", shares.first, std::make_unique<FirstEngine>(ledger, unbounded, seed));
  if (CadicalEngine::applies_to(ledger)) {
    scheduler.add("cadical", shares.cadical, std::make_unique<CadicalEngine>(ledger, seed, stop));
  }
  const auto prover = std::make_shared<Prover>(ledger, settings.cdcl, seed);
  scheduler.add("cores", shares.cores, std::make_unique<CoreEngine>(ledger, prover, settings.cores));
  scheduler.add("linear", shares.linear, std::make_unique<LinearEngine>(ledger, prover));
  cdcl::Settings steady = unbounded;  // short calls build on the order that the last ones left
  if (steady.mode == cdcl::Mode::alternate) steady.mode = cdcl::Mode::stable;
  scheduler.add("polish", shares.polish, std::make_unique<PolishEngine>(ledger, steady, settings.polish, seed));
  if (moves::Network::fits(ledger.model()))
    scheduler.add("moves", shares.moves, std::make_unique<MovesEngine>(ledger, seed));
  const auto terrain = std::make_shared<Terrain>(ledger, settings.cdcl, seed);
  const auto add_regions = [&](const char* name, double share, PartSolver solver) {
    scheduler.add(name, share, std::make_unique<RegionEngine>(ledger, terrain, std::move(solver), settings.region));
  };
  add_regions("parts", shares.parts, exact_part_solver(settings, seed));
  if constexpr (mip::kAvailable) {
    if (suits_relaxation(ledger)) {
      scheduler.add("lp", shares.lp, std::make_unique<LpEngine>(ledger, settings.cdcl, seed, stop));
      add_regions("mip-parts", shares.mip_parts, mip_part_solver(stop));
    }
  }
  return scheduler;
}

}  // namespace ratchet
