#include "engines/lns/subproblem_solvers.hpp"

#include "engines/core_guided/core_engine.hpp"
#include "engines/core_guided/linear_engine.hpp"
#include "engines/lns/settings.hpp"
#include "engines/mip/mip_engine.hpp"
#include "lp/linear_program.hpp"

namespace ratchet::lns {

SubproblemSolver exact_solver(const EngineContext& context) {
  const auto& lns = context.settings<Settings>();
  auto solver = context.settings<cdcl::Settings>();
  solver.rlrp.enabled = solver.rtorc.enabled = false;
  solver.mode_ticks = lns.ticks / 2 + 1;
  auto cores = context.settings<core_guided::Settings>();
  cores.clique_ticks = std::min(cores.clique_ticks, lns.ticks / 10);
  cores.probe_conflicts = std::min(cores.probe_conflicts, 10U);
  cores.patience = std::min(cores.patience, 100U);
  const auto search = [=, seed = context.setup.seed](SharedState& subproblem, std::uint64_t ticks) {
    const auto prover = std::make_shared<core_guided::Prover>(subproblem, solver, seed);
    core_guided::CoreEngine by_cores(subproblem, prover, cores);
    core_guided::LinearEngine linear(subproblem, prover);
    const auto core_ticks = static_cast<std::uint64_t>(lns.core_share * static_cast<double>(ticks));
    std::uint64_t spent = 0;
    while (!subproblem.closed() && spent < core_ticks) spent += 1 + by_cores.run(ticks / 10);
    while (!subproblem.closed() && spent < ticks) spent += 1 + linear.run(ticks - spent);
    return spent;
  };
  return {search, true};
}

SubproblemSolver mip_solver(std::stop_token stop) {
  const auto search = [stop = std::move(stop)](SharedState& subproblem, std::uint64_t ticks) {
    mip::Effort effort;
    if constexpr (lp::kAvailable) effort = mip::search_by(mip::cbc_search, subproblem, 3 * ticks, stop);
    if (effort.finished) subproblem.exhaust();
    return effort.ticks;
  };
  return {search, false};
}

}  // namespace ratchet::lns
