#include "cli/output_file.hpp"

#include <unistd.h>

#include <fstream>

namespace ratchet::cli {

OutputFile::OutputFile(std::string name) : name_(std::move(name)), target_(name_), draft_(name_) {
  std::error_code unknown;
  const std::filesystem::file_status status = std::filesystem::status(target_, unknown);
  if (is_directory(status)) fail(EISDIR);
  if (exists(status) && access(target_.c_str(), W_OK) != 0) fail(errno);
  if (exists(status) && !is_regular_file(status)) return;
  if (exists(status)) target_ = canonical(target_);  // a link stays a link
  draft_ = target_.parent_path() /
           (".ratchet-" + std::to_string(getpid()).append("-").append(std::to_string(std::hash<std::string>()(name_))));
  if (!std::ofstream(draft_)) fail(errno);
  unlink(draft_.c_str());
}

void OutputFile::replace(const std::function<void(std::ostream&)>& write) const {
  std::ofstream file(draft_);
  if (file) write(file);
  if (file.is_open()) file.close();
  if (file && (draft_ == target_ || rename(draft_.c_str(), target_.c_str()) == 0)) return;
  const int cause = errno;
  if (draft_ != target_) unlink(draft_.c_str());
  fail(cause);
}

void OutputFile::fail(int cause) const {
  throw std::runtime_error(name_ + ": cannot write: " + std::generic_category().message(cause));
}

}  // namespace ratchet::cli
