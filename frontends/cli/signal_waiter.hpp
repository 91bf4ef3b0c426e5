#pragma once

#include <chrono>

namespace ratchet::cli {

// In this thread and those that it starts, SIGTERM, SIGINT and SIGXCPU wait for an SignalWaiter, or no longer do.
void hold_stop_signals(bool hold);

// Lets one thread sleep until SIGTERM, SIGINT or SIGXCPU comes, time runs out, or another thread wakes it. The signals
// are blocked and read as data, so no handler ever interrupts the search or the output.
class SignalWaiter {
 public:
  SignalWaiter();  // before any other thread starts, so that all inherit the blocked signals
  SignalWaiter(const SignalWaiter&) = delete;
  SignalWaiter& operator=(const SignalWaiter&) = delete;
  ~SignalWaiter();

  void wake() const;

  // Returns true if it was woken, and false on a signal or after that time.
  bool sleep(std::chrono::duration<double> time) const;

  bool signalled() const;

 private:
  int signals_ = -1;
  int wakes_ = -1;
};

}  // namespace ratchet::cli
