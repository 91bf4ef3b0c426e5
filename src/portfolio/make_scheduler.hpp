#pragma once

#include <stop_token>

#include "portfolio/solve.hpp"

namespace ratchet {

// A scheduler with the engines that have a share and apply to the model, within `bytes`. The setup must outlive it.
Scheduler make_scheduler(SharedState& shared, const WorkerSetup& setup, std::uint64_t bytes,
                         const SolveOptions& options, const std::stop_token& stop);

}  // namespace ratchet
