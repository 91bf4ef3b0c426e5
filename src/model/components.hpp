#pragma once

#include <vector>

#include "model/model.hpp"

namespace ratchet {

// Variables that share no row with any others.
struct Component {
  std::vector<Var> variables;  // in rising order
  std::vector<RowId> rows;
  Objective objective;  // its terms, without an offset
  std::uint64_t literals = 0;
};

Component whole_of(const Model& model);

// The independent parts of a model that have a cost, the largest first. Those with too few variables count as one.
// There are none unless the split leaves far smaller problems, and not too many of them.
class Components {
 public:
  static constexpr std::size_t kMostParts = 1000;

  Components(const Model& model, Var fewest_variables);

  const std::vector<Component>& parts() const { return parts_; }
  Model model_of(const Component& part) const;  // whose variables are numbered in the part's order

 private:
  const Model& model_;
  std::vector<Component> parts_;
  std::vector<Var> place_in_part_;  // by variable
};

}  // namespace ratchet
