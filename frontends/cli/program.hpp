#pragma once

#include <memory>

#include "cli/solve_command.hpp"

namespace ratchet::cli {

// The program, but for its exit. Its threads may be blocked on input, so it is never destroyed: main() ends in _Exit.
class Program {
 public:
  explicit Program(Words words);  // before any other thread starts

  int run(const Cluster& cluster = {});  // returns the exit code

 private:
  int solve(const Cluster& cluster);
  int use_tool();

  Clock::time_point start_ = Clock::now();
  Words words_;
  std::optional<SignalWaiter> waiter_;  // the tools leave the signals alone
  std::unique_ptr<std::ostream> out_;
  std::optional<Invocation> invocation_;
  std::optional<SolveCommand> solve_command_;
  Solver explained_;
  std::optional<Enumerator> enumerator_;
};

}  // namespace ratchet::cli
