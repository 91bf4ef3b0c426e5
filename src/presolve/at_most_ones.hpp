#pragma once

#include <optional>
#include <vector>

#include "presolve/presolve_log.hpp"
#include "presolve/substitution.hpp"
#include "support/flat_lists.hpp"

namespace ratchet {

// Undoes the encodings of "at most one" that use auxiliary variables in binary clauses, such as Sinz's ladder and the
// product and bitwise encodings. With the row in their place, a change of value is two flips instead of one for each
// auxiliary variable in between.
class AtMostOnes {
 public:
  // Replaces the model by one with the same solutions on the other variables. Returns nothing if it finds no encoding.
  // The model's proof, if it has one, is replaced too.
  static std::optional<AtMostOnes> recover(Model& model, std::shared_ptr<proof::ModelProof>& proof);

  // Gives the auxiliary variables values that satisfy their clauses.
  Assignment pull_back(const Assignment& values) const;

  Lit push_forward(Lit lit) const { return renaming_(lit); }  // a constant for an auxiliary variable

 private:
  explicit AtMostOnes(Var variable_count) : renaming_(variable_count) {}

  Substitution renaming_;   // each auxiliary variable has the value that it can take when no member is true
  FlatLists<Lit> implied_;  // the auxiliary literals that a literal implies directly
  std::vector<Lit> members_;
};

}  // namespace ratchet
