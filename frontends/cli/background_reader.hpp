#pragma once

#include <atomic>
#include <future>
#include <thread>

#include "cli/arguments.hpp"
#include "cli/signal_waiter.hpp"
#include "formats/input/document.hpp"

namespace ratchet::cli {

struct Input {
  input::Document document;
  std::vector<Literal> start{};
  bool resumes = false;  // the start is the answer of an earlier run
};

// Reads the instance and the start values in a thread of its own, so that a slow pipe never delays the answer. It wakes
// the waiter when it is done. Destruction would wait for it.
class BackgroundReader {
 public:
  using Check = std::function<void(const Instance&)>;  // called in that thread; it may throw

  BackgroundReader(const Arguments& arguments, const SignalWaiter& waiter, Check check);

  std::uint64_t bytes() const { return bytes_; }
  Input take() { return input_.get(); }  // or throws what went wrong

 private:
  Input read(const Arguments& arguments);

  Check check_;
  std::atomic<std::uint64_t> bytes_ = 0;
  std::packaged_task<Input(const Arguments&)> task_{[this](const Arguments& arguments) { return read(arguments); }};
  std::future<Input> input_ = task_.get_future();
  std::jthread thread_;
};

}  // namespace ratchet::cli
