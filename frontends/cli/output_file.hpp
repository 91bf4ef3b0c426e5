#pragma once

#include <filesystem>
#include <functional>
#include <ostream>
#include <string>

namespace ratchet::cli {

// A file that is replaced in one step, so that it is whole at every moment. A device or a pipe is just written to.
// All failures throw std::runtime_error with the name and the cause.
class OutputFile {
 public:
  explicit OutputFile(std::string name);  // finds out now if it cannot be written

  void replace(const std::function<void(std::ostream&)>& write) const;

 private:
  [[noreturn]] void fail(int cause) const;

  std::string name_;
  std::filesystem::path target_;
  std::filesystem::path draft_;
};

}  // namespace ratchet::cli
