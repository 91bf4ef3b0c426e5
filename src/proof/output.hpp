#pragma once

#include <atomic>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

namespace ratchet::proof {

// A file or a pipe that takes a stream of text, and compresses it if the name ends in .gz, .bz2, .xz or .zst. After a
// failure it drops all that comes, so that the search goes on.
class Output {
 public:
  explicit Output(std::filesystem::path path);  // throws std::runtime_error if it cannot be opened
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output();

  void write(std::string_view text);
  void close();

  // From now on, a reader that takes nothing for a second counts as a failure. Any thread may call this.
  void stop_waiting() { impatient_ = true; }

  const std::string& error() const { return error_; }  // "name: cannot write: cause", or empty

 private:
  struct Compressor;

  bool try_to_open();
  void write_raw(std::string_view bytes);
  void fail(const std::string& cause);

  std::filesystem::path path_;
  int descriptor_ = -1;
  std::unique_ptr<Compressor> compressor_;
  std::atomic<bool> impatient_ = false;
  std::string error_;
};

}  // namespace ratchet::proof
