#include "cli/solution_keeper.hpp"

namespace ratchet::cli {

void SolutionKeeper::keep(const Verdict& verdict) {
  const std::scoped_lock lock(mutex_);
  unwritten_ = verdict;
  changed_.notify_all();
}

void SolutionKeeper::write(const Verdict& verdict) const {
  file_.replace([&](std::ostream& out) {
    verdict.write_cost(out);
    verdict.write(out);
  });
}

void SolutionKeeper::run(const std::stop_token& stop) {
  constexpr std::chrono::milliseconds kPause(300);
  std::unique_lock lock(mutex_);
  while (changed_.wait(lock, stop, [this] { return unwritten_.has_value(); }) && !stop.stop_requested()) {
    const Verdict verdict = *std::exchange(unwritten_, std::nullopt);
    lock.unlock();
    try {
      write(verdict);
      lock.lock();
    } catch (const std::exception&) {
      lock.lock();
      if (!unwritten_) unwritten_ = verdict;
    }
    changed_.wait_for(lock, stop, kPause, [] { return false; });
  }
}

void SolutionKeeper::finish(const Verdict& verdict) {
  thread_.request_stop();
  thread_.join();
  if (verdict.has_solution()) write(verdict);
}

}  // namespace ratchet::cli
