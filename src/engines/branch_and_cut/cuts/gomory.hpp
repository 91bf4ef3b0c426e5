#pragma once

#include "engines/branch_and_cut/cuts/rounding.hpp"
#include "engines/branch_and_cut/relaxation.hpp"

namespace ratchet::branch_and_cut {

// Gomory's mixed-integer cuts, from rows of the tableau with rounded multipliers, until the solver has this many ticks.
void add_gomory_cuts(Relaxation& relaxation, Rounding& rounding, cdcl::Solver& solver, std::uint64_t last_tick,
                     std::vector<Narrow>& cuts);

}  // namespace ratchet::branch_and_cut
