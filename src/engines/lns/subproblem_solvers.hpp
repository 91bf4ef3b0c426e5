#pragma once

#include "engines/plugin.hpp"

namespace ratchet::lns {

// Searches a subproblem for about `ticks`, and returns how many it took.
struct SubproblemSolver {
  std::function<std::uint64_t(SharedState& subproblem, std::uint64_t ticks)> search;
  bool drifts = false;  // it is asked for solutions of equal cost too
};

// Cores first: they settle most small subproblems, and their solutions do not cling to the one that it came from.
SubproblemSolver exact_solver(const EngineContext& context);

// A subproblem that CBC has finished is only believed to be, which is enough to size the next.
SubproblemSolver mip_solver(std::stop_token stop);

}  // namespace ratchet::lns
