#include "portfolio/lockstep.hpp"

#include <algorithm>
#include <limits>

namespace ratchet {

bool Lockstep::await_turn(std::size_t worker, std::uint64_t ticks, const std::stop_token& stop) {
  std::unique_lock lock(mutex_);
  const std::uint64_t due = ticks / round_ * round_;
  if (due > clocks_[worker]) {
    clocks_[worker] = due;
    changed_.notify_all();
  }
  changed_.wait(lock, stop, [&] { return is_over_ || &*std::ranges::min_element(clocks_) == &clocks_[worker]; });
  return !is_over_;
}

std::uint64_t Lockstep::end_turn(std::size_t worker) {
  const std::scoped_lock lock(mutex_);
  changed_.notify_all();
  return clocks_[worker] += round_;
}

void Lockstep::leave(std::size_t worker, bool ends_search) {
  const std::scoped_lock lock(mutex_);
  clocks_[worker] = std::numeric_limits<std::uint64_t>::max();
  is_over_ = is_over_ || ends_search;
  changed_.notify_all();
}

}  // namespace ratchet
