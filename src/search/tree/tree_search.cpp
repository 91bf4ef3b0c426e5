#include "search/tree/tree_search.hpp"

#include <algorithm>

namespace ratchet {

// Unit propagation knows nothing of the bound, so it could hardly shorten the clauses that are learned from it. A
// reduction gives up the path to the current node, which is expensive to find again.
TreeSearch::TreeSearch(const Context& context, const cdcl::Settings& settings)
    : shared_(context.shared), settings_(settings), seed_(context.setup.seed) {
  settings_.mode = cdcl::Mode::stable;
  settings_.vivify_share = 0;
  settings_.reduce_interval *= 2;
  if (settings_.analysis == cdcl::Analysis::alternate) settings_.analysis = cdcl::Analysis::clauses;
}

std::uint64_t TreeSearch::search(std::uint64_t ticks) {
  if (!solver_) {
    solver_.emplace(shared_, settings_, seed_);
    build();
  }
  const std::uint64_t last_tick = solver_->ticks() + ticks;
  while (solver_->ticks() < last_tick && !shared_.closed()) step(last_tick - solver_->ticks());
  return solver_->take_ticks();
}

void TreeSearch::step(std::uint64_t ticks) {
  constexpr std::uint64_t kRecentNodes = 10'000;
  const cdcl::Trail& trail = solver_->trail();
  solver_->charge(20);
  const std::uint64_t conflicts = solver_->conflicts();
  if (!solver_->propagate_and_learn()) return shared_.exhaust();
  if (solver_->conflicts() > conflicts) note_conflict();
  if (solver_->reduce_if_due()) return note_restart();
  if (trail.level() > 0 && solver_->lags_far_behind()) solver_->backtrack(0);
  if (trail.level() == 0) {
    solver_->exchange();
    if (!solver_->propagate_and_learn()) return shared_.exhaust();
  }
  // The bound is worth its time at the root and within the cube, but not on the way there.
  const bool at_root = trail.level() == 0;
  if (!at_root && keeps_to_cube() && solver_->step_into_cube()) return;
  if (propagate(ticks)) return;
  if (at_root) leave_root();
  if (at_root && keeps_to_cube() && solver_->step_into_cube()) return;
  const cdcl::Level depth = trail.level() - std::min(trail.level(), solver_->cube_level());
  mean_depth_ += (depth - mean_depth_) / static_cast<double>(std::min(++nodes_, kRecentNodes));
  branch();
}

}  // namespace ratchet
