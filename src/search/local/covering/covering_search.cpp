#include "search/local/covering/covering_search.hpp"

#include <algorithm>
#include <cmath>
#include <queue>
#include <tuple>

namespace ratchet::covering {

bool CoveringSearch::applies_to(const Context& context) {
  const Model& model = context.shared.model();
  if (model.rows.linear_count() > 0 || model.objective.terms.empty() ||
      !(model.objective.total_weight() * 2).fits_int64())
    return false;
  const std::vector<Lit> costly = cost_literals(model);
  for (RowId row = 0; row < model.rows.size(); ++row) {
    if (!std::ranges::all_of(model.rows.literals(row), [&](Lit lit) { return costly[lit.var()] == lit; })) return false;
  }
  return true;
}

std::uint64_t CoveringSearch::run(std::uint64_t ticks) {
  const Model& model = shared_.model();
  if (!cover_ && !pricing_) {
    least_cost_ = std::ranges::min(model.objective.terms, {}, &Term::coefficient).coefficient.to_int64();
    if (LagrangianCore::is_wide(model)) {
      pricing_.emplace(model);
    } else {
      cover_.emplace(model);
      cover_greedily();
    }
    return 4 * model.rows.literal_count() + (cover_ ? cover_->ticks() : 0);
  }
  if (!pricing_) return search(ticks);
  if (!pricing_->converged()) return pricing_->iterate(ratio(shared_.best()->cost - model.objective.offset, 1));
  const bool is_outdated = !cover_ || version_ != shared_.version() || cover_->ticks() > core_lifetime_;
  return is_outdated ? renew_core() : search(ticks);
}

// Chvátal's rule. Ties go by the file's order, which gives a regular cover where the problem is regular. Merits only
// fall, so a set whose merit is still the one in the queue is the best.
void CoveringSearch::cover_greedily() {
  using Entry = std::pair<double, Var>;  // the negated merit comes first
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  for (const Term& term : shared_.model().objective.terms) queue.emplace(-HUGE_VAL, term.literal.var());
  while (!cover_->uncovered().empty()) {
    const auto [queued, var] = queue.top();
    queue.pop();
    cover_->charge(30);
    const double merit = (*cover_)[var].merit();
    if (merit == -queued) {
      cover_->add(var);
    } else if (merit > 0) {
      queue.emplace(-merit, var);
    }
  }
  offer();
}

std::uint64_t CoveringSearch::renew_core() {
  constexpr std::uint64_t kLifetimePerRenewal = 10;
  const std::uint64_t ticks =
      4 * shared_.model().rows.literal_count() + 20 * std::uint64_t{shared_.model().variable_count};
  core_lifetime_ = std::max(kLifetimePerRenewal * ticks, core_lifetime_ + core_lifetime_ / 8);
  core_ = pricing_->around(shared_.best()->values, random_);
  cover_.emplace(core_);
  follow_best();
  return ticks;
}

// Another search's local optimum can be a worse place to go on from than its own more expensive cover.
bool CoveringSearch::has_stalled() const {
  constexpr std::uint64_t kPatiencePerLiteral = 100;
  return cover_->ticks() > 2 * gained_at_ + kPatiencePerLiteral * shared_.model().rows.literal_count();
}

// The scheduler rewards only gains over the best cover, so it would not see this search catching up.
Progress CoveringSearch::progress() const {
  constexpr double kPromiseWhileGaining = 4;
  return {cover_ && has_stalled() ? 1 : kPromiseWhileGaining};
}

std::uint64_t CoveringSearch::search(std::uint64_t ticks) {
  const std::uint64_t before = cover_->ticks();
  if (version_ != shared_.version() && has_stalled()) follow_best();
  for (; cover_->ticks() < before + ticks && to_beat_ > 0; ++steps_) step();
  return cover_->ticks() - before;
}

void CoveringSearch::follow_best() {
  const Objective& objective = shared_.model().objective;
  for (const auto& [cost, lit] : objective.terms) {
    const bool wanted = shared_.best()->values.holds(lit);
    if (wanted && !(*cover_)[lit.var()].chosen) cover_->add(lit.var());
    if (!wanted && (*cover_)[lit.var()].chosen) cover_->remove(lit.var());
  }
  cover_->charge(objective.terms.size());
  to_beat_ = (shared_.best()->cost - objective.offset).to_int64();
  version_ = shared_.version();
}

// Removes a set, and spends what that saves on random uncovered rows. The first set comes in even if more must go.
void CoveringSearch::step() {
  do {
    remove_least_useful();
  } while (cover_->cost() + least_cost_ >= to_beat_ && !cover_->uncovered().empty() && cover_->cost() > 0);
  for (bool first = true; !cover_->uncovered().empty() && cover_->cost() + least_cost_ < to_beat_; first = false) {
    const Var var = best_to_cover(random_.pick(cover_->uncovered()));
    const auto fits = [&] { return cover_->cost() + cover_->cost_of(var) < to_beat_; };
    while (first && !fits() && cover_->cost() > 0) remove_least_useful();
    if (!fits()) break;
    cover_->add(var);
    cover_->raise_uncovered();
  }
  if (cover_->uncovered().empty() && cover_->cost() < to_beat_) offer();
}

void CoveringSearch::remove_least_useful() {
  cover_->charge(4);
  if (cover_->cost() > 0) cover_->remove(cover_->least_useful());
}

// A set that alone costs as much as the cover to beat could never come in. Ties go to the set that left first.
Var CoveringSearch::best_to_cover(RowId row) {
  const std::span<const Lit> literals = cover_->sets_of(row);
  cover_->charge(4 + literals.size());
  const auto rank = [this](Lit lit) {
    const WeightedCover::Set& set = (*cover_)[lit.var()];
    return std::tuple(cover_->cost_of(lit.var()) < to_beat_, set.may_return, set.merit(), ~set.flipped_at);
  };
  return std::ranges::max(literals, {}, rank).var();
}

void CoveringSearch::offer() {
  const Model& model = shared_.model();
  to_beat_ = cover_->cost();
  gained_at_ = cover_->ticks();
  if (!shared_.would_improve(model.objective.offset + to_beat_)) return;
  Assignment values(model.variable_count);
  for (const auto& [cost, lit] : model.objective.terms) values.make_true(lit ^ !(*cover_)[lit.var()].chosen);
  cover_->charge(model.variable_count);
  shared_.offer({std::move(values), model.objective.offset + to_beat_});
  version_ = shared_.version();
}

}  // namespace ratchet::covering
