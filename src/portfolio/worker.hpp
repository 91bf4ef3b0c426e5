#pragma once

#include "portfolio/lockstep.hpp"
#include "portfolio/solve.hpp"

namespace ratchet {

// Where the workers have their solutions checked, and how many literals a check reads.
struct SolutionCheck {
  Incumbent& incumbent;
  std::uint64_t literals;
  std::optional<Integer> top{};  // if the searched model lacks its row

  bool is_below_top(const Integer& cost) const { return !top || cost < *top; }
};

// Runs one worker's strategies on this thread, within `bytes`. Returns whether the search is over for all: by a proof,
// or at the target. In lockstep it returns during its turn.
bool run_worker(Exchange& exchange, const WorkerSetup& setup, std::uint64_t bytes, const SolveOptions& options,
                const SolutionCheck& check, Lockstep* lockstep, const std::stop_token& stop);

}  // namespace ratchet
