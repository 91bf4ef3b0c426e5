#pragma once

#include <chrono>
#include <optional>

#include "cli/background_reader.hpp"
#include "cli/printer.hpp"

namespace ratchet::cli {

using Clock = std::chrono::steady_clock;

// What the commands that search have in common: the clock, the signals, reading the instance, and the output.
class Invocation {
 public:
  Invocation(Arguments given, const SignalWaiter& waiter, Clock::time_point start, Patience& shared, OutputStream& out,
             std::ostream& errors)
      : arguments(std::move(given)),
        patience(shared),
        printer(out, errors, arguments.verbosity),
        waiter_(waiter),
        start_(start) {}

  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

  bool is_signalled() const { return waiter_.signalled(); }

  // Prints its warnings. Gives nothing if a signal or the time limit comes first, be it during `check`.
  std::optional<Input> load(BackgroundReader::Check check = {});

  // With the time that is left, less what it will take to write the answer. They stop at a signal.
  Options options(double seconds_to_write = 0);

  Arguments arguments;
  Patience& patience;  // of all outputs
  Printer printer;

 private:
  const SignalWaiter& waiter_;
  Clock::time_point start_;
  std::optional<BackgroundReader> reader_;
};

}  // namespace ratchet::cli
