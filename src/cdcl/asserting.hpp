#pragma once

#include "cdcl/lesson.hpp"

namespace ratchet::cdcl {

// Takes a lesson whose narrow row implies something on the level before `conflict_level`. Finds the lowest level at
// which it does, and trims it to a row in normal form or to a clause.
void make_asserting(Trail& trail, Level conflict_level, Lesson& lesson);

}  // namespace ratchet::cdcl
