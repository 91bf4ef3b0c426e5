#pragma once

#include <optional>

#include "presolve/presolve_log.hpp"
#include "presolve/substitution.hpp"

namespace ratchet {

// Bounded variable elimination with subsumption (Eén and Biere). A variable that occurs in hard clauses only gives way
// to their resolvents, if those are no more.
class VariableElimination {
 public:
  // Replaces the model by one with the same solutions on the other variables, and its proof if it has one. Returns
  // nothing if too few variables could go, or the model is one circuit.
  static std::optional<VariableElimination> apply(Model& model, std::shared_ptr<proof::ModelProof>& proof,
                                                  std::uint64_t ticks);

  // Gives the eliminated variables values that satisfy their clauses.
  Assignment pull_back(const Assignment& values) const;

  Lit push_forward(Lit lit) const { return renaming_(lit); }  // a constant for an eliminated variable

 private:
  class Eliminator;

  explicit VariableElimination(Var variable_count) : renaming_(variable_count) {}

  // For each eliminated variable in turn, the clauses of one of its literals, which is false unless they need it.
  Substitution renaming_;
  Rows clauses_;
  std::vector<Lit> witnesses_;  // that literal, by clause
};

}  // namespace ratchet
