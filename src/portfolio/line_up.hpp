#pragma once

#include <stop_token>

#include "portfolio/solve.hpp"

namespace ratchet {

// A scheduler with the engines that the configuration asks for and that apply to the ledger's model.
Scheduler line_up(Ledger& ledger, const SolveOptions& options, const std::stop_token& stop);

}  // namespace ratchet
