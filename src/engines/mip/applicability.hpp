#pragma once

#include "engines/shared_model.hpp"

namespace ratchet::mip {

// Whether a linear relaxation is likely to be affordable and to say something. That of an encoding into clauses, where
// most variables have no cost, says next to nothing.
bool suits_relaxation(const SharedModel& shared);

}  // namespace ratchet::mip
