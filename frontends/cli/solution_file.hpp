#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include "cli/competition_answer.hpp"
#include "cli/output_file.hpp"

namespace ratchet::cli {

// Keeps the best solution in a file, from a thread of its own, so that a slow disk delays neither search nor answer.
class SolutionFile {
 public:
  explicit SolutionFile(std::string path) : file_(std::move(path)) {}

  void keep(const CompetitionAnswer& answer);

  // Writes the last solution, if there is one, and throws if that fails. An earlier failure is tried again.
  void finish(const CompetitionAnswer& answer);

 private:
  void run(const std::stop_token& stop);
  void write(const CompetitionAnswer& answer) const;

  OutputFile file_;
  std::mutex mutex_;
  std::condition_variable_any changed_;
  std::optional<CompetitionAnswer> unwritten_;
  std::jthread thread_{[this](const std::stop_token& stop) { run(stop); }};
};

}  // namespace ratchet::cli
