#pragma once

#include "search/core_guided/core_strategy.hpp"
#include "search/lns/neighbourhood_search.hpp"

namespace ratchet::lns {

// Neighbourhood search with core-guided and linear search in the subproblems. Cores go first: they settle most small
// subproblems, and their solutions do not cling to the one that the subproblem came from.
class ExactLns final : public NeighbourhoodSearch {
 public:
  static void declare(ParameterTable& table, AllSettings& settings) { lns::declare(table, settings.of<Settings>()); }
  static std::uint64_t bytes(const Context& context) {
    return 4 * context.size.literals + 8 * context.size.rows + 40 * context.size.variables;
  }

  // The settings are cut down to a search of a few milliseconds.
  explicit ExactLns(const Context& context)
      : NeighbourhoodSearch(context, true), setup_{.seed = context.setup.seed, .settings = context.setup.settings} {
    const std::uint32_t ticks = context.settings<Settings>().ticks;
    auto& solver = setup_.settings.of<cdcl::Settings>();
    solver.rlrp.enabled = solver.rtorc.enabled = false;
    solver.mode_ticks = ticks / 2 + 1;
    solver.scrambled_variables = 0;
    auto& cores = setup_.settings.of<core_guided::Settings>();
    cores.clique_ticks = std::min(cores.clique_ticks, ticks / 10);
    cores.probe_conflicts = std::min(cores.probe_conflicts, 10U);
    cores.probe_grant = 0;
    cores.patience = std::min(cores.patience, 100U);
  }

 private:
  std::uint64_t solve(SharedState& subproblem, std::uint64_t ticks) override {
    const Context context{subproblem, setup_};
    core_guided::CoreStrategy by_cores(context);
    core_guided::LinearSearch linear(context);
    const auto core_ticks =
        static_cast<std::uint64_t>(context.settings<Settings>().core_share * static_cast<double>(ticks));
    std::uint64_t spent = 0;
    while (!subproblem.closed() && spent < core_ticks) spent += 1 + by_cores.run(ticks / 10);
    while (!subproblem.closed() && spent < ticks) spent += 1 + linear.run(ticks - spent);
    return spent;
  }

  WorkerSetup setup_;
};

}  // namespace ratchet::lns
