#pragma once

#include "cores/reformulation.hpp"

namespace ratchet::cores {

// Finds by propagation the pairs of terms of which one must be paid, and relaxes cliques of them: all but one term of a
// clique are paid, which cores alone would take long to show (Ignatiev, Morgado and Marques-Silva). Charges the solver
// at most about `ticks`.
void relax_cliques(cdcl::Solver& solver, Reformulation& reformulation, std::uint64_t ticks);

}  // namespace ratchet::cores
