#include "cdcl/cutting_planes_analysis.hpp"

#include <array>
#include <numeric>
#include <utility>

#include "cdcl/asserting.hpp"
#include "cdcl/fixed_literals.hpp"

namespace ratchet::cdcl {
namespace {

// A degree past the first bound is divided down to about the second, which leaves room for the next multiplication.
constexpr std::int64_t kLargestDegree = kNarrowLimit / 2;
constexpr std::int64_t kShrunkDegree = std::int64_t{1} << 30;

template <class Number>
Number coefficient_in(const Linear<Number>& row, Lit lit) {
  const auto is_it = [&](const auto& term) { return term.literal == lit; };
  return std::find_if(row.terms.begin(), row.terms.end(), is_it)->coefficient;
}

}  // namespace

// Divides by the implied literal's coefficient, or by less if that loses no more slack and the cut's coefficient,
// `wanted`, is a multiple of what remains.
template <class Number>
void CuttingPlanesAnalysis::tighten(Linear<Number>& reason, Lit implied, std::int64_t wanted) {
  using std::gcd;
  const std::uint32_t end = trail_.position(implied.var());
  const auto is_false = [&](Lit lit) { return trail_.is_false_before(lit, end); };
  Number divisor = coefficient_in(reason, implied);
  if (const Number common = gcd(divisor, Number(wanted)); common > 1) {
    Number slack = -reason.degree;
    for (const auto& term : reason.terms) {
      if (!is_false(term.literal)) slack += term.coefficient;
    }
    if (slack < divisor / common) divisor /= common;
  }
  if (divisor > 1) trail_.charge(3 * reason.terms.size());
  reason.divide(divisor, is_false, row_steps());
}

template <class Number>
void CuttingPlanesAnalysis::copy_row(const LinearStore<Number>& store, Reason reason, Linear<Number>& copy) {
  store.copy_to(reason.index(), copy);
  if (steps_) store.derive_copy(reason.index(), steps_->row);
}

void CuttingPlanesAnalysis::derive_explanation(Reason reason, Lit implied) {
  proof::Writer& writer = *database_.proof;
  if (reason.is_linear()) {
    std::vector<Lit> clause;
    for (const Narrow::Term& term : row_.terms) clause.push_back(term.literal);
    return steps_->row.start(steps_->explanations.emplace_back(writer.by_propagation(clause)));
  }
  const std::span<const Lit> clause = database_.literals(reason, implied);
  steps_->row.start(writer.find_clause(clause));
  for (const Lit lit : clause) drop_if_fixed(trail_, writer, 1, lit, steps_->row);
}

void CuttingPlanesAnalysis::forget_explanations() {
  if (!steps_) return;
  for (const proof::Id id : steps_->explanations) database_.proof->remove(id);
  steps_->explanations.clear();
}

void CuttingPlanesAnalysis::load_explanation(Reason reason, Lit implied) {
  row_.terms.clear();
  row_.degree = 1;
  const auto take = [&](Lit lit) {
    if (lit != kFalse && trail_.level(lit.var()) > 0) row_.terms.push_back({1, lit});
    return true;
  };
  take(implied);
  database_.explain(reason, implied, take);
  if (steps_) derive_explanation(reason, implied);
}

void CuttingPlanesAnalysis::load_row(Reason reason, Lit implied, std::int64_t wanted) {
  glue_.note_use(reason);
  if (reason.kind() == Reason::kNarrow) {
    copy_row(database_.narrow, reason, row_);
    return tighten(row_, implied, wanted);
  }
  if (reason.kind() == Reason::kWide) {
    copy_row(database_.wide, reason, wide_row_);
    tighten(wide_row_, implied, 1);
    if (wide_row_.degree < kLargestDegree) {
      row_ = narrowed(wide_row_);
      return;
    }
  }
  load_explanation(reason, implied);
}

void CuttingPlanesAnalysis::load_conflict(const Conflict& conflict) {
  const Reason reason = conflict.reason;
  glue_.note_use(reason);
  if (reason.kind() == Reason::kNarrow) return copy_row(database_.narrow, reason, row_);
  if (reason.kind() != Reason::kWide) return load_explanation(reason, conflict.second);
  copy_row(database_.wide, reason, wide_row_);
  wide_row_.divide(
      wide_row_.degree / (kLargestDegree / 2) + 1, [&](Lit lit) { return trail_.is_false(lit); }, row_steps());
  row_ = narrowed(wide_row_);
}

void CuttingPlanesAnalysis::begin_row() {
  began_at_ = trail_.ticks();
  conflict_row_.start(row_);
  if (steps_) (steps_->conflict = steps_->row).saturate();
}

bool CuttingPlanesAnalysis::takes_too_long() const {
  constexpr std::int64_t kTicksPerSlot = 50;  // a few steps, however long the rows are
  return trail_.ticks() - began_at_ >
         thorough_ticks_ + static_cast<std::uint64_t>(kTicksPerSlot * conflict_row_.slots_used());
}

void CuttingPlanesAnalysis::divide_row(std::int64_t divisor, std::uint32_t end) {
  conflict_row_.copy_to(scratch_);
  scratch_.divide(
      divisor, [&](Lit lit) { return trail_.is_false_before(lit, end); }, conflict_steps());
  conflict_row_.assign(scratch_);
}

// Adds the multiple of its reason that cancels the literal's negation from the cut.
void CuttingPlanesAnalysis::cancel(Lit implied) {
  const Reason reason = trail_.reason(implied.var());
  const std::uint32_t end = trail_.position(implied.var()) + 1;
  for (int attempt = 0;; ++attempt) {
    const std::int64_t wanted = conflict_row_.coefficient(~implied);
    if (wanted == 0) return;
    if (attempt < 3) {
      load_row(reason, implied, wanted);
    } else {
      load_explanation(reason, implied);
    }
    const std::int64_t factor = (wanted - 1) / coefficient_in(row_, implied) + 1;
    if (Int128{factor} * row_.degree + conflict_row_.degree() <= kLargestDegree) {
      if (steps_) steps_->conflict.add(steps_->row, factor).saturate();
      return conflict_row_.add(row_, factor);
    }
    divide_row(conflict_row_.degree() > kShrunkDegree ? conflict_row_.degree() / kShrunkDegree + 1 : wanted, end);
  }
}

void CuttingPlanesAnalysis::note_involved(LearnedConstraint& learned) {
  for (const Narrow::Term& term : row_.terms) {
    const Var var = term.literal.var();
    if (trail_.is_false(term.literal) && involved_.insert(var)) learned.involved.push_back(var);
  }
}

bool CuttingPlanesAnalysis::analyse(const Conflict& conflict, LearnedConstraint& learned) {
  learned.clear();
  involved_.grow(trail_.variable_count());
  involved_.clear();
  forget_explanations();
  load_conflict(conflict);
  begin_row();
  note_involved(learned);
  Level level = trail_.level() + 1;
  for (std::uint32_t end = trail_.size(); end > trail_.end_of(0);) {
    const Lit lit = trail_[end - 1];
    if (conflict_row_.coefficient(~lit) > 0 && trail_.level(lit.var()) < level) {
      level = trail_.level(lit.var());
      conflict_row_.lower_mark(trail_.end_of(level - 1));
    }
    if (conflict_row_.coefficient(~lit) == 0 || conflict_row_.slack_at_mark() < 0) {
      --end;  // the conflict does not need it
    } else if (conflict_row_.slack_at_mark() >= conflict_row_.coefficient(~lit)) {
      if (takes_too_long()) return false;
      cancel(lit);
      note_involved(learned);
    } else if (const std::int64_t storable = kNarrowLimit / (conflict_row_.slots_used() + 2);
               conflict_row_.degree() > storable) {
      divide_row(conflict_row_.degree() / storable + 1, end);
    } else {
      conclude(level, learned);
      return !learned.clause.empty() || !learned.row.terms.empty();
    }
  }
  conflict_row_.lower_mark(trail_.end_of(0));
  learned.refutes = conflict_row_.slack_at_mark() < 0;
  if (learned.refutes && steps_) database_.proof->by_cutting_planes(steps_->conflict);
  return learned.refutes;
}

void CuttingPlanesAnalysis::minimise(LearnedConstraint& learned) {
  const std::vector<Lit> longer = steps_ ? learned.clause : std::vector<Lit>();
  resolution_.finish(learned);
  if (!steps_ || learned.clause.size() == longer.size()) return;
  proof::Id& id = learned.row.proof_id;
  database_.proof->remove(std::exchange(id, hints_.derive(learned.clause, longer, id)));
}

void CuttingPlanesAnalysis::conclude(Level conflict_level, LearnedConstraint& learned) {
  conflict_row_.copy_to(learned.row);
  make_asserting(trail_, conflict_level, learned, conflict_steps());
  if (steps_) learned.row.proof_id = database_.proof->by_cutting_planes(steps_->conflict);
  if (!learned.clause.empty()) return minimise(learned);
  learned.glue = glue_.measure(learned.row.terms, [](const Narrow::Term& term) { return term.literal; });
}

Narrow CuttingPlanesAnalysis::core_of(Lit failed) {
  Narrow core;
  if (trail_.level(failed.var()) == 0 || trail_.reason(failed.var()).kind() == Reason::kDecision) return core;
  forget_explanations();
  load_row(trail_.reason(failed.var()), ~failed, 1);
  begin_row();
  const std::uint32_t end = trail_.position(failed.var());
  for (std::uint32_t position = end; position > trail_.end_of(0);) {
    const Lit lit = trail_[--position];
    if (conflict_row_.coefficient(~lit) == 0 || trail_.reason(lit.var()).kind() == Reason::kDecision) continue;
    if (takes_too_long()) return core;
    cancel(lit);
    if (steps_ && conflict_row_.degree() <= 0) return core;  // the checker saturates such a row differently
  }
  trail_.charge(end / 2);
  conflict_row_.copy_to(core);
  return core;
}

}  // namespace ratchet::cdcl
