#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <span>

#include "cdcl/clause_store.hpp"
#include "cdcl/linear_store.hpp"
#include "cdcl/propagator_reasons.hpp"

namespace ratchet::cdcl {

// The trail and all constraints, whichever store they are in.
struct ConstraintDatabase {
  ConstraintDatabase(std::shared_ptr<const ShortClauses> short_clauses, ratchet::proof::Writer* writer)
      : proof(writer), clauses(trail, std::move(short_clauses), proof) {}
  ConstraintDatabase(const ConstraintDatabase&) = delete;
  ConstraintDatabase& operator=(const ConstraintDatabase&) = delete;

  // Clauses go first, since they make the cheapest reasons.
  std::optional<Conflict> propagate() {
    std::optional<Conflict> conflict = clauses.propagate();
    while (!conflict && !(narrow.propagated() && wide.propagated())) {
      const std::uint32_t size = trail.size();
      conflict = narrow.propagated() ? wide.propagate_one() : narrow.propagate_one();
      if (!conflict && trail.size() > size) conflict = clauses.propagate();
    }
    return conflict;
  }

  // For assertions, once all is propagated. It reads every constraint.
  bool invariants_hold() const { return clauses.watches_hold() && narrow.slacks_hold() && wide.slacks_hold(); }

  template <class Release>
  void backtrack(Level level, Release release) {
    const std::uint32_t end = trail.end_of(level);
    clauses.rewind(end);
    narrow.rewind(end);
    wide.rewind(end);
    propagator.rewind(level);
    trail.backtrack(level, release);
  }

  // Calls `visit` on the other literals of a clause that follows from the reason and implies `implied`; they are all
  // false. Stops and returns false once `visit` does.
  template <class Visit>
  bool explain(Reason reason, Lit implied, Visit visit) const {
    switch (reason.kind()) {
      case Reason::kBinary: return visit(reason.other());
      case Reason::kTernary: return visit(reason.other()) && visit(reason.third());
      case Reason::kNarrow: return narrow.explain(reason.index(), implied, visit);
      case Reason::kWide: return wide.explain(reason.index(), implied, visit);
      case Reason::kPropagator: return propagator.explain(reason.index(), implied, visit);
      default: break;
    }
    const std::span<const Lit> clause = clauses.literals(reason.index());
    return std::all_of(clause.begin(), clause.end(), [&](Lit lit) { return lit == implied || visit(lit); });
  }

  template <class Visit>
  void explain(const Conflict& conflict, Visit visit) const {
    if (conflict.reason.is_short()) visit(conflict.second);
    explain(conflict.reason, kFalse, visit);
  }

  // All the literals of the reason that implies `implied`. Those of a short clause last until the next call.
  std::span<const Lit> literals(Reason reason, Lit implied) {
    if (reason.is_short()) {
      short_clause = {implied, reason.other(), reason.third()};
      return std::span(short_clause).first(reason.kind() == Reason::kBinary ? 2 : 3);
    }
    if (reason.kind() == Reason::kClause) return clauses.literals(reason.index());
    if (reason.kind() == Reason::kPropagator) return propagator.literals(reason.index());
    return reason.kind() == Reason::kNarrow ? narrow.literals(reason.index()) : wide.literals(reason.index());
  }

  ratchet::proof::Writer* proof;  // the stores log what they delete and shorten
  Trail trail;
  ClauseStore clauses;
  LinearStore<std::int64_t> narrow{trail, Reason::kNarrow, proof};
  LinearStore<Integer> wide{trail, Reason::kWide, proof};
  PropagatorReasons propagator{trail, proof};
  std::array<Lit, 3> short_clause{};
};

}  // namespace ratchet::cdcl
