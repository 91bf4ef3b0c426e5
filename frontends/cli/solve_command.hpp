#pragma once

#include <chrono>
#include <optional>

#include "api/access.hpp"
#include "cli/background_reader.hpp"
#include "cli/printer.hpp"
#include "cli/report.hpp"
#include "cli/solution_file.hpp"

namespace ratchet::cli {

using Clock = std::chrono::steady_clock;

// One solve, from the arguments to the answer. Other threads read and search, and this one only waits and writes.
class SolveCommand {
 public:
  SolveCommand(Arguments arguments, const SignalWaiter& waiter, Clock::time_point start, std::ostream& out);

  // Returns the exit code, or throws what went wrong. The threads may still be busy, and destruction would wait.
  int answer(const Cluster& cluster);

 private:
  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }
  std::optional<Input> load();
  void solve(Input input, const Cluster& cluster);
  Options options_for(const input::Document& document);
  void warn(const std::string& text);
  void write_files();

  Arguments arguments_;
  const SignalWaiter& waiter_;
  Clock::time_point start_;
  Printer printer_;
  CompetitionAnswer answer_;  // the best so far
  formats::ValueLine value_line_ = formats::ValueLine::bits;
  std::optional<input::OriginalObjective> original_;
  std::optional<SolutionFile> solution_file_;
  std::optional<Report> report_;
  std::optional<BackgroundReader> reader_;
  Solver solver_;
};

}  // namespace ratchet::cli
