#pragma once

#include "cdcl/learned_constraint.hpp"

namespace ratchet::cdcl {

// Takes a learned constraint whose narrow row implies something on the level before `conflict_level`. Finds the lowest
// level at which it does, and trims it to a row in normal form or to a clause.
void make_asserting(Trail& trail, Level conflict_level, LearnedConstraint& learned, proof::Derivation* steps);

}  // namespace ratchet::cdcl
