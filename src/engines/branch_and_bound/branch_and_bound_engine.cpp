#include "engines/branch_and_bound/branch_and_bound_engine.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>

#include "model/relaxers.hpp"

namespace ratchet::branch_and_bound {

// The depth of the recent nodes tells whether the tree can end. A decision for a clique settles many terms at once.
double BranchAndBoundEngine::share_factor() const {
  constexpr double kFeasibleDepth = 12;
  constexpr double kLeast = 0.03;
  if (!solver_ || solver_->conflicts() < 50) return solver_ && solver_->ticks() > 10'000'000 ? kLeast : 0.5;
  const double depth = colouring_ ? 3 * mean_depth_ : mean_depth_;
  return std::clamp(3 * std::exp2((kFeasibleDepth - depth) / 2), kLeast, 3.0);
}

void BranchAndBoundEngine::build() {
  solver_settings_.mode = cdcl::Mode::stable;
  solver_settings_.analysis = cdcl::Analysis::clauses;
  solver_settings_.learned_words = 300'000;  // its clauses are long, and would slow every probe
  const std::vector<bool> is_relaxer = mark_relaxers(shared_.model(), shared_.relaxers());
  for (Var var = 0; var < is_relaxer.size(); ++var) {
    if (!is_relaxer[var]) branching_variables_.push_back(var);
  }
  solver_.emplace(shared_, solver_settings_, seed_);
  bound_.emplace(shared_, *solver_);
  if (colouring_.emplace(shared_.model(), *solver_, *bound_).density() < settings_.least_density) colouring_.reset();
  if (!colouring_) local_cores_.emplace(shared_.model(), *solver_, *bound_);
}

std::uint64_t BranchAndBoundEngine::run(std::uint64_t ticks) {
  if (!solver_) build();
  const std::uint64_t last_tick = solver_->ticks() + ticks;
  while (solver_->ticks() < last_tick && !shared_.closed()) step();
  return solver_->take_ticks();
}

void BranchAndBoundEngine::step() {
  const cdcl::Trail& trail = solver_->trail();
  if (trail.level() == 0) solver_->exchange_fixed();
  if (!solver_->propagate_and_learn()) return shared_.exhaust();
  if (solver_->reduce_if_due()) return;
  ++nodes_;
  mean_depth_ += (trail.level() - mean_depth_) / static_cast<double>(std::min<std::uint64_t>(nodes_, 10'000));
  bound_->begin();
  const Lit last_coloured = colouring_ ? colouring_->add_to_bound() : kFalse;
  if (local_cores_) local_cores_->add_to_bound();
  if (bound_->propagate()) return;
  if (last_coloured != kFalse) return solver_->decide(~last_coloured);
  if (trail.size() < trail.variable_count()) return solver_->decide(solver_->phases().pick(most_active(), false));
  solver_->offer_solution();
}

// Relaxers come last, as they follow from the others.
Var BranchAndBoundEngine::most_active() {
  Var best = kNoVar;
  for (const Var var : branching_variables_) {
    if (solver_->trail().is_open(Lit(var)) && (best == kNoVar || solver_->activity(var) > solver_->activity(best)))
      best = var;
  }
  solver_->charge(branching_variables_.size());
  return best != kNoVar ? best : solver_->next_variable();
}

std::string BranchAndBoundEngine::report() const {
  std::ostringstream text;
  text << nodes_ << " nodes by " << (colouring_ ? "colouring" : "local cores") << ", lately at a depth of "
       << std::lround(mean_depth_) << ", " << solver_->conflicts() << " conflicts";
  return text.str();
}

}  // namespace ratchet::branch_and_bound
