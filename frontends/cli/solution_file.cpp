#include "cli/solution_file.hpp"

namespace ratchet::cli {

void SolutionFile::keep(const CompetitionAnswer& answer) {
  const std::scoped_lock lock(mutex_);
  unwritten_ = answer;
  changed_.notify_all();
}

void SolutionFile::write(const CompetitionAnswer& answer) const {
  file_.replace([&](std::ostream& out) {
    answer.write_cost(out);
    answer.write(out);
  });
}

void SolutionFile::run(const std::stop_token& stop) {
  constexpr std::chrono::milliseconds kPause(300);
  std::unique_lock lock(mutex_);
  while (changed_.wait(lock, stop, [this] { return unwritten_.has_value(); }) && !stop.stop_requested()) {
    const CompetitionAnswer answer = *std::exchange(unwritten_, std::nullopt);
    lock.unlock();
    try {
      write(answer);
      lock.lock();
    } catch (const std::exception&) {
      lock.lock();
      if (!unwritten_) unwritten_ = answer;
    }
    changed_.wait_for(lock, stop, kPause, [] { return false; });
  }
}

void SolutionFile::finish(const CompetitionAnswer& answer) {
  thread_.request_stop();
  thread_.join();
  if (answer.has_solution()) write(answer);
}

}  // namespace ratchet::cli
