#pragma once

#include <condition_variable>
#include <mutex>
#include <stop_token>
#include <vector>

namespace ratchet {

// Makes a run of several workers repeat. They exchange only at multiples of a round of ticks, one at a time, in the
// order of their ticks and then of their numbers. In between they work side by side.
class Lockstep {
 public:
  Lockstep(std::size_t workers, std::uint64_t round) : round_(round), clocks_(workers, 0) {}

  // Waits until no other worker has an earlier exchange to make. After a stop it waits no more, so that each can hand
  // over its solution. Returns false if another has ended the search, and this one is to say no more.
  bool await_turn(std::size_t worker, std::uint64_t ticks, const std::stop_token& stop);

  std::uint64_t end_turn(std::size_t worker);  // returns the ticks at which its next is due
  void leave(std::size_t worker, bool ends_search);

 private:
  std::uint64_t round_;
  std::mutex mutex_;
  std::condition_variable_any changed_;
  std::vector<std::uint64_t> clocks_;  // by worker: none of its further exchanges is earlier
  bool is_over_ = false;
};

}  // namespace ratchet
