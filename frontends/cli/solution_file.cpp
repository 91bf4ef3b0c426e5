#include "cli/solution_file.hpp"

#include <boost/container_hash/hash.hpp>
#include <cassert>
#include <fstream>

#include "api/access.hpp"

namespace ratchet::cli {
namespace {

// A file's time and size would not do: two runs can write solutions of one length within a tick of the clock.
std::size_t hash_of_content(const std::filesystem::path& path) {
  std::ifstream file(path, std::ios::binary);
  std::string chunk(1U << 16U, '\0');
  std::size_t hash = 0;
  while (file.read(chunk.data(), std::ssize(chunk)).gcount() > 0) {
    boost::hash_combine(hash, std::hash<std::string_view>()({chunk.data(), static_cast<std::size_t>(file.gcount())}));
  }
  return hash;
}

}  // namespace

SolutionFile::SolutionFile(const std::string& name, bool resumes, bool lexicographic, Patience& patience)
    : file_(name, patience), resumes_(resumes), lexicographic_(lexicographic) {
  const Descriptor lock = file_.lock();
  if (lock.is_open()) require_form_of_answer(file_.destination());
}

void SolutionFile::check_against(const Instance& instance) {
  const Descriptor lock = file_.lock();
  if (lock.is_open()) stored_merit(instance);
}

const std::optional<Merit>& SolutionFile::stored_merit(const Instance& instance) {
  const std::size_t hash = hash_of_content(file_.destination().path);
  if (hash != known_hash_) known_merit_ = merit_of_stored(file_.destination(), instance, resumes_, lexicographic_);
  known_hash_ = hash;
  return known_merit_;
}

void SolutionFile::begin(const Instance& instance) { instance_ = &instance; }

void SolutionFile::keep(const CompetitionAnswer& answer) {
  assert(instance_ != nullptr && answer.has_solution());
  const std::scoped_lock lock(mutex_);
  unwritten_ = answer;
  changed_.notify_all();
}

void SolutionFile::keep_last(const CompetitionAnswer& answer) {
  if (answer.has_solution()) keep(answer);
  thread_.request_stop();
}

void SolutionFile::write(const CompetitionAnswer& answer) {
  const Outcome& outcome = Access::data_of(*answer.result()).outcome;
  const Merit merit{cost_by_level(outcome.cost, *outcome.values, *instance_, lexicographic_),
                    answer.stated_status() == Status::optimal, answer.stated_status() == Status::unbounded};
  const auto put = [&](std::ostream& out) {
    answer.write_cost(out);
    answer.write(out);
  };
  const std::optional<Descriptor> lock = file_.write(put, [&] {
    const std::optional<Merit>& stored = stored_merit(*instance_);
    return !stored || !stored->beats(merit);
  });
  is_beaten_ = !lock;
  if (!lock || !lock->is_open()) return;
  known_hash_ = hash_of_content(file_.destination().path);
  known_merit_ = merit;
}

// After the stop it still writes what waits, as the first thread may be held up by standard output.
void SolutionFile::run(const std::stop_token& stop) {
  constexpr std::chrono::milliseconds kPause(300);
  std::unique_lock lock(mutex_);
  while (changed_.wait(lock, stop, [this] { return unwritten_.has_value(); })) {
    const CompetitionAnswer answer = *std::exchange(unwritten_, std::nullopt);
    lock.unlock();
    try {
      write(answer);
      lock.lock();
    } catch (const std::exception&) {
      lock.lock();
      if (!unwritten_) unwritten_ = answer;
      if (stop.stop_requested()) return;
    }
    changed_.wait_for(lock, stop, kPause, [] { return false; });
  }
}

// The first thread tries once more, since it alone may exceed the memory limit.
bool SolutionFile::finish() {
  thread_.join();
  if (unwritten_) write(*unwritten_);
  file_.close();
  return !is_beaten_;
}

}  // namespace ratchet::cli
