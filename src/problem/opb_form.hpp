#pragma once

#include "problem/instance.hpp"

namespace ratchet {

// What the negated literals come to when ~x is written as 1 - x.
inline Integer constant_of(const std::vector<Term>& terms) {
  Integer constant;
  for (const Term& term : terms) {
    if (term.literal.negated()) constant += term.coefficient;
  }
  return constant;
}

// Strict OPB has no constants and no empty sums. Where one is needed, a variable after the model's stands in for 1, and
// a constraint after the model's rows makes it true.
struct OpbForm {
  explicit OpbForm(const Instance& instance) {
    const Model& model = instance.model;
    if (instance.units.goal != Goal::decide) {
      cost_of_one = model.objective.offset + constant_of(model.objective.terms);
      objective_needs_one = cost_of_one != 0 || model.objective.terms.empty();
    }
    needs_one = objective_needs_one || model.rows.size() == 0;
    for (RowId row = 0; row < model.rows.size(); ++row) needs_one = needs_one || model.rows.literals(row).empty();
    constraints = model.rows.size() + (needs_one ? 1 : 0);
  }

  Integer cost_of_one;
  bool objective_needs_one = false;
  bool needs_one = false;
  std::uint64_t constraints = 0;
};

}  // namespace ratchet
