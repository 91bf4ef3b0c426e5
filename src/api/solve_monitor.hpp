#pragma once

#include "api/access.hpp"
#include "api/background_solve.hpp"

namespace ratchet {

// What the caller's thread does during a solve: it watches the limits and calls the user's functions.
class SolveMonitor {
 public:
  using Clock = BackgroundSolve::Clock;

  SolveMonitor(const Instance& instance, const Options& options, Clock::time_point start);

  static double seconds_to_search(const Model& model, const Options& options);

  bool due();  // whether the answer is, by the time limit or by a request to stop
  void wait_until_due(BackgroundSolve& background);

  void tell(const Outcome& outcome);  // of it, what is better than all before
  void pass_on_events(BackgroundSolve& background);

 private:
  const Instance& instance_;
  const Options& options_;
  Clock::time_point deadline_;
  Clock::time_point next_question_;  // to should_stop
  Outcome told_;
  bool interrupted_ = false;
};

}  // namespace ratchet
