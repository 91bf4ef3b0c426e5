#pragma once

#include <optional>

#include "api/access.hpp"
#include "cli/invocation.hpp"
#include "cli/report.hpp"
#include "cli/solution_file.hpp"

namespace ratchet::cli {

// One solve, from the arguments to the answer. Other threads read and search, and this one only waits and writes.
class SolveCommand {
 public:
  explicit SolveCommand(Invocation& invocation);

  // Returns the exit code, or throws what went wrong. The threads may still be busy, and destruction would wait.
  int answer(const Cluster& cluster);

 private:
  double seconds() const { return invocation_.seconds(); }
  void solve(Input input, const Cluster& cluster);
  Options options_for(const input::Document& document);
  void warn(const std::string& text);
  void finish_files();
  void finish_proof() const;

  Invocation& invocation_;
  Arguments& arguments_ = invocation_.arguments;
  Printer& printer_ = invocation_.printer;
  CompetitionAnswer answer_;  // the best so far
  StopReason reason_ = StopReason::no_strategy;
  formats::ValueLine value_line_ = formats::ValueLine::bits;
  Solver solver_;
  std::optional<SolutionFile> solution_file_;
  std::optional<Report> report_;
};

}  // namespace ratchet::cli
