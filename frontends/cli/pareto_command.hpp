#pragma once

#include "cli/invocation.hpp"
#include "ratchet/solver.hpp"

namespace ratchet::cli {

// `ratchet pareto`. The solver is the caller's, since its destruction would wait for its threads. Returns the exit
// code.
int list_front(Invocation& invocation, Solver& solver);

}  // namespace ratchet::cli
