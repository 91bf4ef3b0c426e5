#pragma once

#include <optional>
#include <vector>

#include "model/literal.hpp"
#include "model/packed_assignment.hpp"
#include "model/rows.hpp"

namespace ratchet {

// To be minimised: the offset plus the coefficients of the true literals, which are positive and on distinct variables.
struct Objective {
  Integer offset;
  std::vector<Term> terms;

  template <class Values>
  Integer value(const Values& values) const {
    Integer sum = offset;
    for (const Term& term : terms) {
      if (values.holds(term.literal)) sum += term.coefficient;
    }
    return sum;
  }

  Integer total_weight() const;
  Inequality below(const Integer& cost) const;  // the row that says that the value is less
};

// No solution costs less than this objective's value over the scale.
struct ScaledObjective {
  Objective objective;
  Integer scale = 1;
  std::uint64_t proof_id = 0;  // of the constraint that says so, if there is a proof

  Integer lower_bound() const;
  Inequality below(const Integer& cost) const { return objective.below((cost - 1) * scale + 1); }
};

// The auxiliary variables of one soft constraint, and the rows that it became.
struct SoftConstraint {
  Var relaxer = kNoVar;   // true when the constraint is given up
  Var selector = kNoVar;  // for "not equal", the side that holds
  RowId first_row = 0;
  RowId end_row = 0;
};

struct Model {
  Var variable_count = 0;
  Rows rows;
  Objective objective;
  std::vector<SoftConstraint> soft_constraints;
  std::uint32_t recovered_rows = 0;  // those that are no clauses, but stand for some

  bool clausal() const { return rows.linear_count() == recovered_rows; }
  bool is_plain_formula() const { return rows.linear_count() == 0 && objective.terms.empty(); }
  bool has_few_terms() const { return 100 * objective.terms.size() <= variable_count; }  // as if it counted colours
  std::size_t literal_codes() const { return 2 * std::size_t{variable_count}; }
};

Model with_units(Model model, std::span<const Lit> units);

// For each variable its literal in the objective, or kFalse.
std::vector<Lit> cost_literals(const Model& model);

// Sets the variables of the soft constraints to what the others imply. Then returns the exact cost, if every row before
// the end holds.
std::optional<Integer> evaluate(const Model& model, PackedAssignment& values, RowId end = kNoRow);
std::optional<Integer> evaluate(const Model& model, Assignment& values, RowId end = kNoRow);

}  // namespace ratchet
