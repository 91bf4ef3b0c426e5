#pragma once

#include <vector>

#include "model/model.hpp"

namespace ratchet::skeleton {

// The literals that switch a part of an encoding off when they are true, such as "this node of the tree is a leaf" or
// "the plan has ended by step 9". The clauses of a guard constrain many other variables in both directions, as those of
// a gate's input do not.
struct Guards {
  explicit Guards(const Model& model);

  std::vector<Lit> literals;  // the one over the most variables first
  std::uint64_t reach = 0;    // the variables that each is over, summed
  std::uint64_t ticks;
};

}  // namespace ratchet::skeleton
