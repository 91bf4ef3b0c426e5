#include "cdcl/solver.hpp"

#include <algorithm>
#include <cassert>

#include "cdcl/vivification.hpp"

namespace ratchet::cdcl {

Answer Solver::solve(std::span<const Lit> assumptions, Budget budget) {
  const std::uint64_t last_tick = ticks() + budget.ticks;
  const std::uint64_t last_conflict = conflicts() + budget.conflicts;
  adopt(assumptions);
  for (bool first = true; propagate_and_learn(); first = false) {
    const Level level = trail().level();
    if (level >= assumptions_.size() && trail().size() == trail().variable_count()) return Answer::satisfied;
    if (!first && (ticks() >= last_tick || conflicts() >= last_conflict)) return Answer::unknown;
    if (reduce_if_due()) continue;
    if (level < assumptions_.size()) {
      failed_ = assumptions_[level];
      if (trail().is_false(failed_)) return Answer::core;
      branch(failed_);
    } else if (schedule_.turn_over(ticks())) {
      begin_turn();
    } else if (schedule_.restart_due()) {
      restart();
    } else if (trail().size() < trail().variable_count()) {
      branch(phases_.pick(next_variable(), schedule_.stable()));
    }
  }
  return Answer::unsatisfiable;
}

void Solver::adopt(std::span<const Lit> assumptions) {
  const auto [mine, theirs] =
      std::mismatch(assumptions_.begin(), assumptions_.end(), assumptions.begin(), assumptions.end());
  charge(10 + assumptions.size() / 8);
  if (mine == assumptions_.end() && theirs == assumptions.end()) return;
  backtrack(static_cast<Level>(mine - assumptions_.begin()));
  assumptions_.erase(mine, assumptions_.end());
  assumptions_.insert(assumptions_.end(), theirs, assumptions.end());
  glue_.set_assumed_levels(static_cast<Level>(assumptions_.size()));
}

bool Solver::propagate_and_learn() {
  while (!refuted_) {
    const std::optional<Conflict> conflict = database_.propagate();
    if (!conflict) return true;
    learn_from(*conflict);
    // A long row can conflict again on each of a thousand levels, and nothing is forgotten until that ends.
    if (database_.narrow.learned_terms() > 2 * row_budget_.size()) backtrack(0);
  }
  return false;
}

bool Solver::propagate_by(const Narrow& row) {
  const std::uint32_t size = trail().size();
  const std::optional<Conflict> conflict = database_.propagator.add(row);
  const bool acted = conflict || trail().size() > size;
  if (conflict) learn_from(*conflict);
  if (trail().level() > 0 || refuted_) return acted;
  log_fixed();
  database_.propagator.clear();
  return acted;
}

void Solver::decide(Lit lit) {
  assumptions_.clear();
  glue_.set_assumed_levels(0);
  branch(lit);
}

std::optional<Conflict> Solver::probe(Lit lit) {
  branch(lit);
  return database_.propagate();
}

// A literal that holds already still gets its level.
void Solver::branch(Lit lit) {
  database_.trail.open_level();
  if (trail().is_open(lit)) database_.trail.assign(lit, Reason());
  charge(6);
}

void Solver::backtrack(Level level) {
  if (level >= trail().level()) return;
  const auto backtrack_in = [&](auto& order) {
    database_.backtrack(level, [&](Lit lit) {
      phases_.save(lit);
      order.release(lit.var());
    });
  };
  if (schedule_.stable()) return backtrack_in(by_activity_);
  backtrack_in(by_recency_);
}

Var Solver::next_variable() {
  return schedule_.stable() ? by_activity_.next(database_.trail) : by_recency_.next(database_.trail);
}

void Solver::note_conflict(const Conflict& conflict) {
  if (schedule_.stable()) phases_.note_consistent(database_.trail, trail().end_of(trail().level() - 1));
  if (phases_.wants_conflicts()) phases_.note_conflict(database_.literals(conflict.reason, conflict.second), trail());
}

void Solver::learn_from(const Conflict& conflict) {
  learned_.clear();
  learned_.refutes = trail().level() == 0;
  if (!learned_.refutes) {
    log_fixed();
    note_conflict(conflict);
    if (!resolution_.analyse(conflict, schedule_.cuts(), learned_) && !cutting_planes_.analyse(conflict, learned_)) {
      resolution_.analyse(conflict, false, learned_);
    }
  }
  if (learned_.refutes) {
    if (observer_) observer_(learned_);
    return refute();
  }
  if (schedule_.stable()) {
    by_activity_.bump(learned_.involved);
  } else {
    by_recency_.bump(learned_.involved);
  }
  schedule_.note_conflict(learned_.glue);
  charge(60 + 8 * learned_.involved.size());
  const std::vector<Lit>& clause = learned_.clause;
  if (proof_ && !clause.empty()) {
    const proof::Id by_cutting_planes = learned_.row.proof_id;
    proof_->add_clause(clause, by_cutting_planes != proof::kNoId ? by_cutting_planes : hints_.derive(clause, conflict));
  }
  if (observer_) observer_(learned_);
  backtrack(learned_.level);
  if (clause.empty()) {
    if (!database_.narrow.add(learned_.row, learned_.glue)) refute();
  } else {
    database_.trail.assign(clause.front(), clause.size() > 1 ? database_.clauses.add(clause, learned_.glue) : Reason());
  }
}

// Keeps the decisions that would only be made again (van der Tak, Ramos and Heule).
void Solver::restart() {
  schedule_.note_restart();
  auto level = static_cast<Level>(assumptions_.size());
  if (phases_.rephase_due()) {
    backtrack(level);
    charge(2 * std::uint64_t{trail().variable_count()});
    return phases_.rephase();
  }
  if (trail().size() == trail().variable_count()) return;
  const auto rank = [&](Var var) { return schedule_.stable() ? by_activity_.rank(var) : by_recency_.rank(var); };
  const double next = rank(next_variable());
  while (level < trail().level() && rank(trail()[trail().end_of(level)].var()) > next) ++level;
  backtrack(level);
}

// Each order is kept up only during its own turns, so they change over with nothing but fixed variables assigned.
void Solver::begin_turn() {
  backtrack(0);
  schedule_.begin_turn(ticks());
  phases_.forget_target();
}

void Solver::set_mode(Mode mode) {
  if (mode == settings_.mode) return;
  backtrack(0);
  settings_.mode = mode;
}

void Solver::vivify() {
  const auto ticks_allowed =
      static_cast<std::uint64_t>(settings_.vivify_share * static_cast<double>(ticks() - vivified_at_));
  if (ticks_allowed == 0) return;
  const std::uint64_t last_tick = ticks() + ticks_allowed;
  Vivification vivification(database_, resolution_, hints_);
  while (std::optional<Vivification::Shortened> shortened = vivification.next(last_tick)) {
    store_clause(shortened->clause, shortened->proof_id, false, shortened->glue);
    learned_.clear();
    learned_.clause = std::move(shortened->clause);
    learned_.glue = shortened->glue;
    learned_.level = static_cast<Level>(learned_.clause.size() - 1);  // at the most
    if (observer_) observer_(learned_);
    if (!propagate_and_learn()) return;
    log_fixed();
  }
  vivified_at_ = ticks();
}

void Solver::refute() {
  if (proof_) proof_->model().goal().refute();
  refuted_ = true;
}

void Solver::log_fixed() {
  if (!proof_) return;
  proof_->model().derive_units(trail().from(logged_fixed_).first(trail().end_of(0) - logged_fixed_));
  for (; logged_fixed_ < trail().end_of(0); ++logged_fixed_) proof_->unit(trail()[logged_fixed_]);
}

void Solver::settle_memory() {
  clause_budget_.settle();
  row_budget_.settle();
}

bool Solver::reduce_if_due() {
  clause_budget_.note_use(database_.clauses.learned_words());
  row_budget_.note_use(database_.narrow.learned_terms());
  const bool too_many_terms = database_.narrow.learned_terms() > row_budget_.size();
  const bool too_many_words = database_.clauses.exceed(clause_budget_.size());
  const bool forget = too_many_terms || too_many_words || schedule_.reduction_due();
  if (!forget && !database_.narrow.mostly_garbage() && !database_.wide.mostly_garbage()) return false;
  assert(database_.invariants_hold());
  backtrack(0);
  log_fixed();
  if (forget) vivify();
  if (refuted_) return true;
  const bool simplify = forget && trail().size() > fixed_when_simplified_ && ticks() >= next_simplification_;
  const std::uint64_t start = ticks();
  if (forget) {
    database_.clauses.reduce(simplify, clause_budget_.size());
    if (too_many_terms) row_budget_.note_exceeded();
    if (too_many_words) clause_budget_.note_exceeded();
    schedule_.note_reduction();
  }
  if (!database_.narrow.reduce(forget, simplify) || !database_.wide.reduce(false, simplify)) refute();
  if (simplify) {
    fixed_when_simplified_ = trail().size();
    next_simplification_ = ticks() + 20 * (ticks() - start);
  }
  return true;
}

Assignment Solver::values(Var variable_count) const {
  Assignment values(variable_count);
  for (Var var = 0; var < variable_count; ++var) values.make_true(Lit(var, !trail().is_true(Lit(var))));
  return values;
}

}  // namespace ratchet::cdcl
