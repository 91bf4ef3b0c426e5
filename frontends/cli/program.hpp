#pragma once

#include <unistd.h>

#include "cli/solve_command.hpp"

namespace ratchet::cli {

// The program, but for its exit. Its threads may be blocked on input, so it is never destroyed: main() ends in _Exit.
class Program {
 public:
  explicit Program(Words words);  // before any other thread starts

  int run(const Cluster& cluster = {});  // returns the exit code

 private:
  bool is_due() const;  // whether the answer is, by the time limit or by a signal
  std::optional<Arguments> usable_arguments(const Cluster& cluster);
  int solve(const Cluster& cluster);
  int use_tool();

  Clock::time_point start_ = Clock::now();
  Words words_;
  std::optional<SignalWaiter> waiter_;  // the tools leave the signals alone
  std::optional<double> time_limit_;
  Patience patience_{[this] { return is_due(); },
                     std::chrono::milliseconds(500)};  // within the PB Competition's second
  OutputStream out_{{"standard output", STDOUT_FILENO, patience_}};
  OutputStream errors_{{"standard error", STDERR_FILENO, patience_}};
  std::optional<Invocation> invocation_;
  std::optional<SolveCommand> solve_command_;
  Solver solver_;  // of explain and pareto
  std::optional<Enumerator> enumerator_;
};

}  // namespace ratchet::cli
