#pragma once

#include "portfolio/worker.hpp"

namespace ratchet {

// Runs a worker on each thread, until one has a proof or the target, all are at their limit, or a stop is requested.
// The options' start values must be of the exchange's model.
void run_workers(Exchange& exchange, const SolveOptions& options, const SolutionCheck& check,
                 const std::stop_token& stop);

}  // namespace ratchet
