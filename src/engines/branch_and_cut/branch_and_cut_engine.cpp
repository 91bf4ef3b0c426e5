#include "engines/branch_and_cut/branch_and_cut_engine.hpp"

#include <sstream>

#include "engines/branch_and_cut/cuts/separation.hpp"

namespace ratchet::branch_and_cut {

// A large program's root would not be solved, unless the other engines fix most of it. Clauses alone are better left to
// them until there is a cost to beat.
Engine::State BranchAndCutEngine::state() const {
  const Model& model = shared_.model();
  const bool few_rows = model.rows.size() <= 100'000;
  const bool few_columns = model.variable_count <= 50'000 + shared_.fixed().size();
  const bool ready = shared_.best() ? few_rows || few_columns : few_rows && !model.clausal();
  return ready ? State::ready : State::waiting;
}

// It is likely to end the search where the relaxation is strong, no weaker than the other engines' bounds, and solved
// often enough to branch.
double BranchAndCutEngine::share_factor() const {
  if (!shared_.best() || !relaxation_) return 1;
  const double cost = ratio(shared_.best()->cost, 1);
  const double gap = std::max(cost - root_bound_, 1.0);
  const double strength = std::max(0.0, 1 - gap / ratio(shared_.best()->cost - shared_.model().objective.offset, 1));
  const double standing = std::min(1.0, ratio(shared_.best()->cost - shared_.lower_bound(), 1) / gap);
  const double pace = std::min(1.0, 3e8 * static_cast<double>(nodes_ + 1) / static_cast<double>(solver_->ticks()));
  const double factor = (0.2 + 2 * strength * strength) * standing * standing * pace;
  return std::max(factor, solver_->ticks() < 50'000'000 ? 1 : 0.1);
}

std::uint64_t BranchAndCutEngine::run(std::uint64_t ticks) {
  if (!solver_) {
    solver_settings_.mode = cdcl::Mode::stable;
    if (solver_settings_.analysis == cdcl::Analysis::alternate) solver_settings_.analysis = cdcl::Analysis::clauses;
    cost_tag_ = solver_.emplace(shared_, solver_settings_, random_.next()).new_tag();
    branching_.emplace(*solver_);
  }
  const std::uint64_t last_tick = solver_->ticks() + ticks;
  while (solver_->ticks() < last_tick && !shared_.closed()) {
    const std::uint64_t before = solver_->ticks();
    step(last_tick - before);
    if (in_round_) round_ticks_ += solver_->ticks() - before;
  }
  return solver_->take_ticks();
}

void BranchAndCutEngine::step(std::uint64_t ticks) {
  solver_->charge(20);
  const std::uint64_t conflicts = solver_->conflicts();
  if (!solver_->propagate_and_learn()) return shared_.exhaust();
  if (solver_->conflicts() > conflicts) branching_->observe(HUGE_VAL);
  if (solver_->reduce_if_due()) {
    rounds_ = stalled_rounds_ = 0;
    return;
  }
  const bool at_root = solver_->trail().level() == 0;
  if (at_root && prepare_root()) return;
  reasons_->follow_best();
  if (propagate_relaxation(ticks) || (at_root ? tighten_root() : tighten_node())) return;
  branch();
}

// Returns whether there is more to propagate.
bool BranchAndCutEngine::prepare_root() {
  const std::uint32_t fixed = solver_->trail().size();
  solver_->exchange_fixed();
  if (std::exchange(version_, shared_.version()) != shared_.version()) {
    solver_->add_cost_bound(shared_.model().objective.below(shared_.best()->cost), cost_tag_);
    return true;
  }
  if (solver_->refuted() || solver_->trail().size() > fixed) return true;
  const std::size_t open = solver_->trail().variable_count() - fixed;
  if (!relaxation_ || 5 * open < 4 * relaxation_->variables().size()) build_relaxation();
  return false;
}

void BranchAndCutEngine::build_relaxation() {
  if (relaxation_) old_iterations_ += relaxation_->simplex().iterations();
  std::vector<PoolRow> pool = relaxation_ ? std::move(*relaxation_).take_pool() : pool_of(shared_.model(), *solver_);
  simplify(pool, *solver_);
  relaxation_.emplace(shared_.model().objective, std::move(pool), *solver_, random_);
  reasons_.emplace(shared_, *solver_, *relaxation_);
  rounds_ = stalled_rounds_ = 0;
  first_bound_ = round_bound_ = -HUGE_VAL;
}

// Returns false if the relaxation has nothing to say against the assignment.
bool BranchAndCutEngine::propagate_relaxation(std::uint64_t ticks) {
  using Status = Relaxation::Status;
  const std::uint64_t before = solver_->ticks();
  const Status status = relaxation_->solve(ticks, !cutoff_failed_);
  simplex_ticks_ += solver_->ticks() - before;
  if (solver_->trail().level() == 0) root_bound_ = std::max(root_bound_, relaxation_->cost_bound());
  if (status == Status::unfinished) return true;
  cutoff_failed_ = false;
  ++solves_;
  branching_->observe(status == Status::infeasible ? HUGE_VAL : relaxation_->bound());
  if (status == Status::infeasible) {
    if (!solver_->propagate_by(reasons_->from_ray())) complete_solution();
    return true;
  }
  const bool has_reason = relaxation_->gap() < 0 || (settings_.fixing && relaxation_->can_fix_by_reduced_costs());
  if (has_reason && solver_->propagate_by(reasons_->from_duals())) return true;
  cutoff_failed_ = status == Status::cut_off;
  return cutoff_failed_;
}

// Rounds go on while they close enough of the gap, or add enough to what they have gained. Past their share of the work
// they must gain ten times that.
bool BranchAndCutEngine::tighten_root() {
  constexpr std::uint32_t kPatience = 3;
  if (relaxation_->add_violated_rows()) return true;
  const double bound = relaxation_->bound();
  const double gap = relaxation_->gap();
  if (first_bound_ == -HUGE_VAL) first_bound_ = bound;
  const double enough = 0.01 * (std::isfinite(gap) ? gap : 1 + bound - first_bound_);
  const bool gained = bound > round_bound_ + enough;
  const bool gained_much = bound > round_bound_ + 10 * enough;
  if (gained) {
    reasons_->share_bound();
    round_bound_ = bound;
    stalled_rounds_ = 0;
  }
  if (rounds_ >= settings_.cut_rounds || stalled_rounds_ >= kPatience) return false;
  const double allowed = settings_.root_cut_share * (static_cast<double>(solver_->ticks()) + 1e8);
  if (!gained_much && static_cast<double>(round_ticks_) > allowed) return false;
  in_round_ = true;
  ++rounds_;
  ++stalled_rounds_;
  const std::uint64_t ticks = 2'000'000 + 20 * shared_.model().rows.literal_count();
  std::vector<Narrow> cuts = separate(*relaxation_, *solver_, settings_, ticks);
  cuts_ += cuts.size();
  relaxation_->remove_idle_rows(cuts.empty() || stalled_rounds_ == kPatience ? 0 : 2);
  if (!relaxation_->add_cuts(std::move(cuts))) stalled_rounds_ = kPatience;
  return true;
}

bool BranchAndCutEngine::tighten_node() {
  constexpr std::uint32_t kPatience = 20;
  const std::uint64_t before = solver_->ticks();
  if (4 * pool_ticks_ < simplex_ticks_) {
    const bool added = relaxation_->add_violated_rows();
    pool_ticks_ += solver_->ticks() - before;
    if (added) return true;
  }
  if (static_cast<double>(tree_cut_ticks_) < settings_.tree_cut_share * static_cast<double>(simplex_ticks_)) {
    std::vector<Narrow> cuts = separate(*relaxation_, *solver_, settings_, 200'000);
    cuts_ += cuts.size();
    tree_cut_ticks_ += solver_->ticks() - before;
    if (relaxation_->add_cuts(std::move(cuts))) return true;
  }
  if (nodes_ % 4 == 0) relaxation_->remove_idle_rows(kPatience);
  return false;
}

void BranchAndCutEngine::branch() {
  ++nodes_;
  in_round_ = false;
  const std::uint64_t before = solver_->ticks();
  const auto allowed = static_cast<std::uint64_t>(settings_.strong_share * (static_cast<double>(simplex_ticks_) + 2e7));
  const std::optional<Lit> lit =
      branching_->choose(*relaxation_, allowed - std::min(allowed, strong_ticks_), 2 * simplex_ticks_ / solves_);
  strong_ticks_ += solver_->ticks() - before;
  if (lit) return solver_->decide(*lit);
  if (!relaxation_->add_violated_rows()) complete_solution();
}

// Follows the relaxation's last optimum to a solution or a conflict, so the search moves on whatever the errors.
void BranchAndCutEngine::complete_solution() {
  const cdcl::Trail& trail = solver_->trail();
  const std::uint64_t conflicts = solver_->conflicts();
  while (solver_->propagate_and_learn() && solver_->conflicts() == conflicts && trail.size() < trail.variable_count())
    solver_->decide(relaxation_->point().nearer_true(solver_->next_variable()));
  if (solver_->refuted() || solver_->conflicts() > conflicts) return;
  solver_->offer_solution();
  solver_->backtrack(0);
}

std::string BranchAndCutEngine::report() const {
  std::ostringstream text;
  text << nodes_ << " nodes, " << cuts_ << " cuts";
  if (relaxation_) text << ", " << old_iterations_ + relaxation_->iterations() << " iterations";
  return text.str();
}

}  // namespace ratchet::branch_and_cut
