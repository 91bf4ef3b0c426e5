#pragma once

#include <string>
#include <utility>

#include "cdcl/solver.hpp"
#include "engines/ledger.hpp"

namespace ratchet {

// A conflict-driven solver of the ledger's model that tells the ledger what it finds. Only what holds for every
// solution that beats the best one may be added to it.
class LinkedSolver : public cdcl::Solver {
 public:
  LinkedSolver(Ledger& ledger, const cdcl::Settings& settings, std::uint64_t seed)
      : Solver(ledger.model(), settings, seed), ledger_(ledger) {}

  cdcl::Answer search(std::span<const Lit> assumptions, cdcl::Budget budget) {
    const cdcl::Answer answer = solve(assumptions, budget);
    if (answer == cdcl::Answer::unsatisfiable) ledger_.exhaust();
    if (answer == cdcl::Answer::satisfied) {
      last_solution_ = ledger_.complete(values(ledger_.model().variable_count));
      charge(ledger_.ticks_to_complete());
      ledger_.offer(last_solution_);
    }
    return answer;
  }

  const Candidate& last_solution() const { return last_solution_; }

  void exchange_fixed() {
    for (const Lit lit : ledger_.fixed().subspan(imported_)) {
      if (!trail().is_fixed(lit) || trail().is_false(lit)) add_clause(std::array{lit});
    }
    for (; exported_ < trail().end_of(0); ++exported_) {
      if (trail()[exported_].var() < ledger_.model().variable_count) ledger_.fix(trail()[exported_]);
    }
    imported_ = ledger_.fixed().size();
  }

  // The ticks since the last call.
  std::uint64_t take_ticks() { return ticks() - std::exchange(ticks_taken_, ticks()); }

  std::string report() const {
    return std::to_string(conflicts()).append(" conflicts, ").append(std::to_string(propagations())) + " propagations";
  }

 private:
  Ledger& ledger_;
  Candidate last_solution_;
  std::size_t imported_ = 0;
  std::uint32_t exported_ = 0;
  std::uint64_t ticks_taken_ = 0;
};

}  // namespace ratchet
