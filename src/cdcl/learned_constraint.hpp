#pragma once

#include <span>
#include <vector>

#include "cdcl/constraint_database.hpp"
#include "support/stamp_set.hpp"

namespace ratchet::cdcl {

// What a conflict teaches: a clause or else a row, which implies something once the search is back at `level`.
struct LearnedConstraint {
  std::vector<Lit> clause;  // the implied literal first, then one from `level`
  Narrow row;               // its number in the proof may be that of the clause
  Level level = 0;
  std::uint32_t glue = 1;
  std::vector<Var> involved;  // in the conflict
  bool refutes = false;       // instead of all that: the conflict rests on no decision

  void clear() {
    refutes = false;
    row.proof_id = proof::kNoId;
    clause.clear();
    row.terms.clear();
    involved.clear();
  }
};

// Counts the levels that a constraint spans (Audemard and Simon). Assumptions count as one level, or each would make
// its clauses look useless (Audemard, Lagniez and Simon).
class GlueMeter {
 public:
  explicit GlueMeter(ConstraintDatabase& database) : database_(database) {}

  void set_assumed_levels(Level count) { assumed_levels_ = count; }

  template <class Range, class LiteralOf>
  std::uint32_t measure(const Range& items, LiteralOf literal_of) {
    const Trail& trail = database_.trail;
    levels_.grow(trail.level() + 1);
    levels_.clear();
    std::uint32_t glue = 0;
    for (const auto& item : items) {
      const Lit lit = literal_of(item);
      if (!trail.is_false(lit)) continue;
      const Level level = trail.level(lit.var());
      glue += static_cast<std::uint32_t>(levels_.insert(level > assumed_levels_ ? level : 0));
    }
    return std::max(glue, 2U) - 1;
  }

  // A learned constraint that serves as a reason is kept longer.
  void note_use(Reason reason) {
    if (reason.kind() == Reason::kNarrow) database_.narrow.touch(reason.index(), database_.trail.ticks());
    if (reason.kind() != Reason::kClause) return;
    ClauseStore& clauses = database_.clauses;
    const std::span<const Lit> clause = clauses.literals(reason.index());
    database_.trail.charge(4 + clause.size());
    if (clauses.glue(reason.index()) > 2) clauses.touch(reason.index(), measure(clause, std::identity()));
  }

 private:
  ConstraintDatabase& database_;
  StampSet levels_{0};
  Level assumed_levels_ = 0;
};

}  // namespace ratchet::cdcl
