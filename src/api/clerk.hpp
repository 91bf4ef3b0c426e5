#pragma once

#include "api/access.hpp"
#include "api/job.hpp"

namespace ratchet {

// What the caller's thread does during a solve: it watches the limits and calls the user's functions.
class Clerk {
 public:
  Clerk(Job& job, const Instance& instance, const Options& options)
      : job_(job), instance_(instance), options_(options), told_{.lower_bound = instance.model.objective.offset} {}

  // Returns once the answer is due, for a solve that was called at `start`.
  void attend(Job::Clock::time_point start);
  bool hurried() const;  // there is no time for one more check

  void pass_on_news();
  Result result_of(Outcome outcome, std::vector<EngineReport> engines = {}) const;

 private:
  Job::Clock::time_point deadline(Job::Clock::time_point start) const;
  void tell(const Outcome& outcome);

  Job& job_;
  const Instance& instance_;
  const Options& options_;
  Outcome told_;
  bool interrupted_ = false;
};

}  // namespace ratchet
