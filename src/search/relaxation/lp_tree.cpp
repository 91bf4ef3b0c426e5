#include "search/relaxation/lp_tree.hpp"

#include <sstream>

#include "search/relaxation/cuts/separation.hpp"

namespace ratchet::relaxation {

void LpTree::build() {
  cost_tag_ = solver().new_tag();
  domains_.emplace(shared().shared_model().integers(), solver());
  branching_.emplace(solver());
}

bool LpTree::propagate(std::uint64_t ticks) {
  const bool at_root = solver().trail().level() == 0;
  if (at_root && prepare_root()) return true;
  const std::uint64_t before = solver().ticks();
  reasons_->follow_best();
  const bool acted = propagate_relaxation(ticks) || (at_root ? tighten_root() : tighten_node());
  if (in_round_) round_ticks_ += solver().ticks() - before;
  return acted;
}

// Returns whether there is more to propagate.
bool LpTree::prepare_root() {
  if (std::exchange(version_, shared().version()) != shared().version()) {
    solver().add_cost_bound(shared().model().objective.below(shared().best()->cost), cost_tag_);
    return true;
  }
  if (solver().trail().size() >= rebuild_at_) build_relaxation();
  return false;
}

void LpTree::build_relaxation() {
  if (relaxation_) old_iterations_ += relaxation_->simplex().iterations();
  std::vector<PoolRow> pool = relaxation_ ? std::move(*relaxation_).take_pool() : pool_of(shared().model(), *domains_);
  simplify(pool, *domains_);
  relaxation_.emplace(shared().model().objective, std::move(pool), *domains_, random_);
  reasons_.emplace(shared(), solver(), *relaxation_);
  const cdcl::Trail& trail = solver().trail();
  rebuild_at_ = trail.size() + (trail.variable_count() - trail.size()) / 5 + 1;
  rounds_ = stalled_rounds_ = 0;
  first_bound_ = round_bound_ = -HUGE_VAL;
}

// Returns false if the relaxation has nothing to say against the assignment.
bool LpTree::propagate_relaxation(std::uint64_t ticks) {
  using Status = LinearRelaxation::Status;
  const std::uint64_t before = solver().ticks();
  const Status status = relaxation_->solve(ticks, !cutoff_failed_);
  simplex_ticks_ += solver().ticks() - before;
  if (solver().trail().level() == 0) root_bound_ = std::max(root_bound_, {relaxation_->cost_bound()});
  if (status == Status::unfinished) return true;
  cutoff_failed_ = false;
  ++solves_;
  branching_->observe(status == Status::infeasible ? HUGE_VAL : relaxation_->bound());
  if (status == Status::infeasible) {
    if (!solver().propagate_by(reasons_->from_ray())) complete_solution();
    return true;
  }
  const bool has_reason = relaxation_->gap() < 0 || (settings_.fixing && relaxation_->can_fix_by_reduced_costs());
  if (has_reason && solver().propagate_by(reasons_->from_duals())) return true;
  cutoff_failed_ = status == Status::cut_off;
  return cutoff_failed_;
}

// Rounds go on while they close enough of the gap, or add enough to what they have gained. Past their share of the work
// they must gain ten times that.
bool LpTree::tighten_root() {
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
    root_has_risen_ = true;
  }
  if (!root_) copy_root();
  if (rounds_ >= settings_.cut_rounds || stalled_rounds_ >= kPatience) return false;
  const double allowed = settings_.root_cut_share * (static_cast<double>(solver().ticks()) + 1e8);
  if (!gained_much && static_cast<double>(round_ticks_) > allowed) return false;
  in_round_ = true;
  ++rounds_;
  ++stalled_rounds_;
  const std::uint64_t ticks = 2'000'000 + 20 * shared().model().rows.literal_count();
  std::vector<Narrow> cuts = separate(*relaxation_, solver(), settings_, ticks);
  cuts_ += cuts.size();
  relaxation_->remove_idle_rows(cuts.empty() || stalled_rounds_ == kPatience ? 0 : 2);
  if (!relaxation_->add_cuts(std::move(cuts))) stalled_rounds_ = kPatience;
  return true;
}

bool LpTree::tighten_node() {
  constexpr std::uint32_t kPatience = 20;
  const std::uint64_t before = solver().ticks();
  if (4 * pool_ticks_ < simplex_ticks_) {
    const bool added = relaxation_->add_violated_rows();
    pool_ticks_ += solver().ticks() - before;
    if (added) return true;
  }
  if (static_cast<double>(tree_cut_ticks_) < settings_.tree_cut_share * static_cast<double>(simplex_ticks_)) {
    std::vector<Narrow> cuts = separate(*relaxation_, solver(), settings_, 200'000);
    cuts_ += cuts.size();
    tree_cut_ticks_ += solver().ticks() - before;
    if (relaxation_->add_cuts(std::move(cuts))) return true;
  }
  if (nodes() % 4 == 0) relaxation_->remove_idle_rows(kPatience);
  return false;
}

void LpTree::copy_root() {
  if (!keeps_root_ || !std::exchange(root_has_risen_, false)) return;
  root_.emplace(*relaxation_, solver());
}

void LpTree::leave_root() {
  copy_root();
  in_round_ = false;
}

void LpTree::branch() {
  const std::uint64_t before = solver().ticks();
  const auto allowed = static_cast<std::uint64_t>(settings_.strong_share * (static_cast<double>(simplex_ticks_) + 2e7));
  const std::optional<Lit> rounding =
      settings_.last_variable_first
          ? last_fractional(*relaxation_)
          : branching_->choose(*relaxation_, allowed - std::min(allowed, strong_ticks_), 2 * simplex_ticks_ / solves_);
  strong_ticks_ += solver().ticks() - before;
  if (rounding) {
    const auto above = static_cast<std::int64_t>(std::ceil(relaxation_->point().values[rounding->var()]));
    return solver().decide(domains_->split_at(rounding->var(), above) ^ rounding->negated());
  }
  if (!relaxation_->add_violated_rows()) complete_solution();
}

// Follows the relaxation's last optimum to a solution or a conflict, so the search moves on whatever the errors.
void LpTree::complete_solution() {
  const cdcl::Trail& trail = solver().trail();
  const std::uint64_t conflicts = solver().conflicts();
  if (!solver().propagate_and_learn() || solver().conflicts() > conflicts) return;
  const Assignment rounded = relaxation_->point().rounded();
  solver().charge(2 * std::uint64_t{rounded.size()});
  for (Var var = rounded.size(); var-- > 0;) {  // higher bits mostly come later, and should be decided first
    if (!trail.is_open(Lit(var))) continue;
    solver().decide(rounded.true_literal(var));
    if (!solver().propagate_and_learn() || solver().conflicts() > conflicts) return;
  }
  solver().offer_solution();
  solver().backtrack(0);
}

std::string LpTree::report() const {
  std::ostringstream text;
  text << nodes() << " nodes, " << cuts_ << " cuts";
  if (relaxation_) text << ", " << old_iterations_ + relaxation_->simplex().iterations() << " iterations";
  return text.str();
}

}  // namespace ratchet::relaxation
