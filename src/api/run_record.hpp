#pragma once

#include <chrono>

#include "api/access.hpp"

namespace ratchet {

// Follows one call, whichever kind of search answers it. It stops the call at a stall, and gives each result its time,
// and the last one its history and the reason for stopping. All that it is given must outlive it.
class RunRecord {
 public:
  RunRecord(const Options& options, const Instance& instance, const CostLedger& ledger)
      : options_(options), instance_(instance), ledger_(ledger) {}

  Options watch(Options options);  // the search must get these, with the same functions as the call's
  Result finish(const Result& result);

 private:
  using Clock = std::chrono::steady_clock;

  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }
  Access::ResultData stamped(const Result& result) const;
  void note_improvement(const Result& best);
  bool should_stop();
  StopReason reason_for(const Result& result) const;

  const Options& options_;
  const Instance& instance_;
  const CostLedger& ledger_;
  Clock::time_point start_ = Clock::now();
  std::vector<Event> history_;
  std::optional<double> improved_at_;
  StopReason interrupted_by_ = StopReason::none;
};

}  // namespace ratchet
