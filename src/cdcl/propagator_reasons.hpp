#pragma once

#include <optional>
#include <span>
#include <vector>

#include "cdcl/linear_constraint.hpp"
#include "cdcl/trail.hpp"
#include "proof/writer.hpp"

namespace ratchet::cdcl {

// Rows that a propagator outside the solver has derived for the assignment at hand. They are long and seldom of use
// again, so they are not watched, and last only as long as what they implied.
class PropagatorReasons {
 public:
  PropagatorReasons(Trail& trail, proof::Writer* proof) : trail_(trail), proof_(proof) {}

  // Assigns what the row implies, or returns its conflict. It takes over the row's place in the proof.
  std::optional<Conflict> add(const Narrow& row);
  void rewind(Level level) { remove_from(level + 1); }
  void clear() { remove_from(0); }

  std::span<const Lit> literals(std::uint32_t row) const { return rows_[row].falsified; }
  proof::Id proof_id(std::uint32_t row) const { return rows_[row].proof_id; }

  // As LinearStore::explain. It leaves out the smallest coefficients.
  template <class Visit>
  bool explain(std::uint32_t index, Lit implied, Visit visit) const {
    const Row& row = rows_[index];
    std::int64_t room = row.excess - (implied == kFalse ? 0 : implied_coefficients_[implied.var()]);
    for (std::size_t next = 0; room >= 0; room -= row.coefficients[next++]) {
      trail_.charge(1);
      if (!visit(row.falsified[next])) return false;
    }
    return true;
  }

 private:
  struct Row {
    std::vector<Lit> falsified;  // the fixed ones first, since they cost a clause nothing
    std::vector<std::int64_t> coefficients;
    std::int64_t excess = 0;  // all coefficients, less the degree
    Level level = 0;
    proof::Id proof_id = proof::kNoId;
  };

  void remove_from(Level level);

  Trail& trail_;
  proof::Writer* proof_;
  std::vector<Row> rows_;
  std::vector<std::int64_t> implied_coefficients_;  // by variable
};

}  // namespace ratchet::cdcl
