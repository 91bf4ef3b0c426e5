#pragma once

#include "engines/branch_and_cut/cuts/rounding.hpp"
#include "engines/branch_and_cut/relaxation.hpp"

namespace ratchet::branch_and_cut {

// Halves sums of nearly tight rows in which the degree is odd and the fractional variables' coefficients are mostly
// even (Caprara and Fischetti). It finds them by Gaussian elimination modulo 2 (Koster, Zymolka and Kutschka), in
// about this many ticks.
void add_zero_half_cuts(const Relaxation& relaxation, Rounding& rounding, cdcl::Solver& solver, std::uint64_t ticks,
                        std::vector<Narrow>& cuts);

// If the equalities contradict one another modulo 2, the cut that leaves the relaxation no point.
void add_parity_refutation(const Relaxation& relaxation, Rounding& rounding, cdcl::Solver& solver, std::uint64_t ticks,
                           std::vector<Narrow>& cuts);

}  // namespace ratchet::branch_and_cut
