#pragma once

#include <chrono>
#include <mutex>
#include <ostream>

#include "cli/arguments.hpp"
#include "input/instance.hpp"
#include "portfolio/incumbent.hpp"

namespace ratchet::cli {

using Clock = std::chrono::steady_clock;

// Writes the c, o, s and v lines, each whole and at once, from any thread. After the answer it writes nothing.
class Printer {
 public:
  Printer(std::ostream& out, Verbosity verbosity, Clock::time_point start)
      : out_(out), verbosity_(verbosity), start_(start) {}

  void progress(const std::string& line);
  void improvement(const input::Instance& instance, const Integer& cost);
  void bound(const input::Instance& instance, const Integer& least_cost);

  // Returns the exit code. The instance may be null unless there is a solution.
  int answer(const input::Instance* instance, const Outcome& outcome);

  bool failed();  // some output could not be written

 private:
  std::ostream& out_;
  Verbosity verbosity_;
  Clock::time_point start_;
  std::mutex mutex_;
  bool answered_ = false;
};

}  // namespace ratchet::cli
