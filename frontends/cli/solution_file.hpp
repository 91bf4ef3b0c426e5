#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include "cli/competition_answer.hpp"
#include "cli/output_file.hpp"
#include "cli/stored_solution.hpp"

namespace ratchet::cli {

// Keeps the best solution of all runs in a file, from a thread of its own, so that a slow disk delays neither search
// nor answer. What the file says never enters the run's own answer.
class SolutionFile {
 public:
  // Both throw std::runtime_error if the file must not be replaced. `resumes` says that it is the start file too.
  SolutionFile(const std::string& name, bool resumes, bool lexicographic, Patience& patience);
  void check_against(const Instance& instance);

  void begin(const Instance& instance);  // which must stay as it is until the end
  void keep(const CompetitionAnswer& answer);
  void keep_last(const CompetitionAnswer& answer);  // which may have no solution

  // Waits until that is written, and throws if it cannot be. Returns false if the file holds a better answer instead.
  bool finish();

 private:
  void run(const std::stop_token& stop);
  void write(const CompetitionAnswer& answer);
  const std::optional<Merit>& stored_merit(const Instance& instance);

  OutputFile file_;
  bool resumes_;
  bool lexicographic_;
  const Instance* instance_ = nullptr;

  // The check of a large solution takes long, so it is repeated only if the file has changed.
  std::optional<std::size_t> known_hash_;
  std::optional<Merit> known_merit_;
  bool is_beaten_ = false;

  std::mutex mutex_;
  std::condition_variable_any changed_;
  std::optional<CompetitionAnswer> unwritten_;
  std::jthread thread_{[this](const std::stop_token& stop) { run(stop); }};
};

}  // namespace ratchet::cli
