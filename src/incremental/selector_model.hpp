#pragma once

#include <span>
#include <vector>

#include "model/model.hpp"
#include "problem/sources.hpp"
#include "support/flat_lists.hpp"

namespace ratchet::incremental {

// Some rows of a model over variables of their own, in groups that each hold only if their selector is true. The
// selector of a group is the variable of its number.
Model with_selectors(const Model& model, std::span<const RowId> background, std::span<const RowRange> groups);

// Recursive model rotation (Belov and Marques-Silva). Values that violate one group alone show that a conflict needs
// it, and a flip often gives values that violate just one other.
class ModelRotation {
 public:
  ModelRotation(const Model& model, Var group_count);  // as with_selectors made it; rows may be added to it

  // The values must satisfy all rows but the group's, with the selectors of the others in the conflict true. Marks the
  // groups that turn out to be needed.
  void run(const Model& model, Assignment values, Var group, std::vector<bool>& needed) const;

 private:
  Var only_violated(const Model& model, const Assignment& values, Var flipped, Var group) const;

  Var group_count_;
  std::vector<Var> group_of_;  // by row, or kNoVar
  FlatLists<RowId> rows_of_;   // by variable, and so by group too
};

}  // namespace ratchet::incremental
