#pragma once

#include "portfolio/line_up.hpp"

namespace ratchet {

// Where the workers have their solutions checked, and how many literals a check reads.
struct Judge {
  Incumbent& incumbent;
  std::uint64_t literals;
};

// Runs one seat's engines on this thread. Returns whether the search is over for all: by a proof, or at the target.
bool run_worker(Exchange& exchange, const Seat& seat, const SolveOptions& options, const Judge& judge,
                const std::stop_token& stop);

}  // namespace ratchet
