#pragma once

#include <atomic>
#include <future>
#include <optional>
#include <thread>

#include "cli/alarm.hpp"
#include "cli/arguments.hpp"
#include "cli/printer.hpp"

namespace ratchet::cli {

// One solve. A worker thread reads and searches, while the caller's thread only waits to give the answer, which
// therefore never waits for a slow pipe, the presolve or the search.
class Run {
 public:
  Run(Arguments arguments, const Alarm& alarm, Clock::time_point start, std::ostream& out);

  // Returns the exit code, or throws what went wrong. The worker may still be busy, and destruction would wait for it.
  int answer();

 private:
  void work(const std::stop_token& stop);
  std::optional<Clock::time_point> deadline() const;

  Arguments arguments_;
  const Alarm& alarm_;
  Clock::time_point start_;
  Printer printer_;
  std::optional<input::Instance> instance_;
  std::optional<Incumbent> incumbent_;
  std::atomic<bool> loaded_ = false;  // the two above may be used from any thread
  std::atomic<bool> over_ = false;
  std::promise<void> ending_;
  std::future<void> ended_ = ending_.get_future();
  std::jthread worker_;
};

}  // namespace ratchet::cli
