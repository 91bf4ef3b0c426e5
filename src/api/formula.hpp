#pragma once

#include "problem/instance.hpp"
#include "proof/formula.hpp"

namespace ratchet {

// What a proof about the instance is checked against: the file that it was read from, if it has a provenance, and
// otherwise the instance as it is written in OPB.
proof::Formula formula_of(const Instance& instance);

}  // namespace ratchet
