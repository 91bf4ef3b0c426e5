#include "cdcl/propagation_hints.hpp"

#include <algorithm>

namespace ratchet::cdcl {

void PropagationHints::begin(std::span<const Lit> clause) {
  ticks_before_ = trail_.ticks();
  met_.grow(trail_.variable_count());
  met_.clear();
  for (const Lit lit : clause) met_.insert(lit.var());
  positions_.clear();
  hints_.clear();
}

bool PropagationHints::meet(Lit falsified) {
  const Var var = falsified.var();
  if (!met_.insert(var)) return true;
  trail_.level(var) == 0 ? hints_.push_back(database_.proof->unit(~falsified))
                         : positions_.push_back(trail_.position(var));
  return true;
}

proof::Id PropagationHints::id_of(Reason reason, Lit implied) {
  switch (reason.kind()) {
    case Reason::kNarrow: return database_.narrow.proof_id(reason.index());
    case Reason::kWide: return database_.wide.proof_id(reason.index());
    case Reason::kPropagator: return database_.propagator.proof_id(reason.index());
    default: return database_.proof->find_clause(database_.literals(reason, implied));
  }
}

// Explaining all that one long row implied is quadratic, so past a limit the checker is left to itself. The ticks are
// given back, so that the search is the same with a proof.
proof::Id PropagationHints::finish(std::span<const Lit> clause, proof::Id violated) {
  constexpr std::uint64_t kMostTicks = 1'000'000;
  std::size_t next = 0;
  for (; next < positions_.size() && trail_.ticks() - ticks_before_ < kMostTicks; ++next) {
    const Lit implied = trail_[positions_[next]];
    const Reason reason = trail_.reason(implied.var());
    if (reason.kind() == Reason::kDecision) break;
    database_.explain(reason, implied, [this](Lit lit) { return meet(lit); });
  }
  trail_.refund(trail_.ticks() - ticks_before_);
  if (next < positions_.size()) return database_.proof->by_propagation(clause);
  std::sort(positions_.begin(), positions_.end());
  for (const std::uint32_t position : positions_) {
    const proof::Id id = id_of(trail_.reason(trail_[position].var()), trail_[position]);
    if (hints_.empty() || hints_.back() != id) hints_.push_back(id);
  }
  hints_.push_back(violated);
  return database_.proof->by_propagation(clause, hints_);
}

proof::Id PropagationHints::derive(std::span<const Lit> clause, const Conflict& conflict) {
  begin(clause);
  database_.explain(conflict, [this](Lit lit) { return meet(lit); });
  return finish(clause, id_of(conflict.reason, conflict.second));
}

proof::Id PropagationHints::derive(std::span<const Lit> clause, Lit implied) {
  begin(clause);
  const Reason reason = trail_.reason(implied.var());
  database_.explain(reason, implied, [this](Lit lit) { return meet(lit); });
  return finish(clause, id_of(reason, implied));
}

proof::Id PropagationHints::derive(std::span<const Lit> clause, std::span<const Lit> longer, proof::Id longer_id) {
  begin(clause);
  for (const Lit lit : longer) meet(lit);
  return finish(clause, longer_id);
}

}  // namespace ratchet::cdcl
