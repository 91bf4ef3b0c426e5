#pragma once

#include "api/access.hpp"
#include "api/background_solve.hpp"

namespace ratchet {

// What the caller's thread does during a solve: it watches the limits and calls the user's functions.
class SolveMonitor {
 public:
  SolveMonitor(BackgroundSolve& background, const Instance& instance, const Options& options)
      : background_(background),
        instance_(instance),
        options_(options),
        told_{.lower_bound = instance.model.objective.offset} {}

  // Returns once the answer is due, for a solve that was called at `start`.
  void wait_until_due(BackgroundSolve::Clock::time_point start);
  bool urgent() const;  // there is no time for one more check

  void pass_on_events();
  Result result_of(Outcome outcome, std::vector<EngineReport> engines = {}, std::string proof_error = {}) const;

 private:
  BackgroundSolve::Clock::time_point deadline(BackgroundSolve::Clock::time_point start) const;
  void tell(const Outcome& outcome);

  BackgroundSolve& background_;
  const Instance& instance_;
  const Options& options_;
  Outcome told_;
  bool interrupted_ = false;
};

}  // namespace ratchet
