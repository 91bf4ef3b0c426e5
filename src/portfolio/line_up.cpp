#include "portfolio/line_up.hpp"

#include "engines/cadical_engine.hpp"
#include "engines/first_engine.hpp"
#include "engines/linear_engine.hpp"
#include "engines/lp_engine.hpp"
#include "engines/mip_search.hpp"

namespace ratchet {
namespace {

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

Scheduler line_up(Ledger& ledger, const Configuration& configuration, std::uint64_t seed, const std::stop_token& stop) {
  const std::vector<Settings> all = configuration.resolve(traits_of(ledger.model(), ledger.relaxers()));
  std::vector<local::Settings> raced;
  raced.reserve(all.size());
  for (const Settings& settings : all) raced.push_back(settings.local);
  const Settings& settings = all.front();
  const Shares& shares = settings.shares;

  Scheduler scheduler(ledger, settings.schedule);
  scheduler.add("local", shares.local, std::make_unique<LocalEngine>(ledger, raced, settings.race, seed));
  scheduler.add("first", shares.first, std::make_unique<FirstEngine>(ledger, settings.cdcl, seed));
  if (CadicalEngine::applies_to(ledger)) {
    scheduler.add("cadical", shares.cadical, std::make_unique<CadicalEngine>(ledger, seed, stop));
  }
  const auto prover = std::make_shared<Prover>(ledger, settings.cdcl, seed);
  scheduler.add("cores", shares.cores, std::make_unique<CoreEngine>(ledger, prover, settings.cores));
  scheduler.add("linear", shares.linear, std::make_unique<LinearEngine>(ledger, prover));
  cdcl::Settings steady = settings.cdcl;  // short calls build on the order that the last ones left
  if (steady.mode == cdcl::Mode::alternate) steady.mode = cdcl::Mode::stable;
  scheduler.add("polish", shares.polish, std::make_unique<PolishEngine>(ledger, steady, settings.polish, seed));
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
