#include "search/relaxation/subproblem_search.hpp"

#include "presolve/presolve.hpp"
#include "search/relaxation/lp_tree.hpp"

namespace ratchet::relaxation {

// The tree must reach its leaves within milliseconds, so it spends little on cuts and strong branching.
SubproblemSearch::SubproblemSearch(const Context& context)
    : setup_{.seed = context.setup.seed, .settings = context.setup.settings} {
  auto& tree = setup_.settings.of<Settings>();
  tree.cut_rounds = std::min(tree.cut_rounds, 3U);
  tree.strong_share /= 5;
  tree.tree_cut_share = 0;
  setup_.settings.of<cdcl::Settings>().scrambled_variables = 0;
}

std::uint64_t SubproblemSearch::run(SharedState& subproblem, std::uint64_t ticks) const {
  constexpr std::uint32_t kPresolveRounds = 3;
  const Model& model = subproblem.model();
  std::uint64_t spent = 30 * (model.rows.literal_count() + model.variable_count);
  if (const std::optional<Presolved> presolved = presolve(model, {.rounds = kPresolveRounds, .merge_switches = true})) {
    SharedState state(presolved->model, [&](const Candidate& best) {
      subproblem.offer(subproblem.complete(presolved->postsolve.pull_back(best.values)));
    });
    if (subproblem.best()) state.require_below(subproblem.best()->cost);
    if (!state.closed()) spent += LpTree(Context{state, setup_}).search(ticks);
    if (!state.closed()) return spent;
  }
  subproblem.exhaust();
  return spent;
}

}  // namespace ratchet::relaxation
