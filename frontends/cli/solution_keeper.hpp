#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include "cli/output_file.hpp"
#include "cli/verdict.hpp"

namespace ratchet::cli {

// Keeps the best solution in a file, from a thread of its own, so that a slow disk delays neither search nor answer.
class SolutionKeeper {
 public:
  explicit SolutionKeeper(std::string path) : file_(std::move(path)) {}

  void keep(const Verdict& verdict);

  // Writes the last solution, if there is one, and throws if that fails. An earlier failure is tried again.
  void finish(const Verdict& verdict);

 private:
  void run(const std::stop_token& stop);
  void write(const Verdict& verdict) const;

  OutputFile file_;
  std::mutex mutex_;
  std::condition_variable_any changed_;
  std::optional<Verdict> unwritten_;
  std::jthread thread_{[this](const std::stop_token& stop) { run(stop); }};
};

}  // namespace ratchet::cli
