#pragma once

#include <span>
#include <stop_token>

#include "portfolio/footprint.hpp"
#include "portfolio/solve.hpp"

namespace ratchet {

// What one worker is given.
struct Seat {
  std::uint32_t worker = 0;
  std::vector<Settings> settings;  // of each search in its race
  std::uint64_t seed = 0;
  std::vector<Lit> start{};    // the user's values, if it is to make a solution of them
  std::vector<Lit> assumed{};  // what its first local search starts from
  Pool* pool = nullptr;
  std::uint32_t neighbours = 1;  // the workers that share the layouts, itself included
  std::uint64_t bytes = std::numeric_limits<std::uint64_t>::max();
};

// A scheduler with the engines that the seat asks for and that apply to the ledger's model. The seat must outlive it.
Scheduler line_up(Ledger& ledger, const Seat& seat, const SolveOptions& options, const std::stop_token& stop);

}  // namespace ratchet
