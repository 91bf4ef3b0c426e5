#pragma once

#include <atomic>
#include <future>
#include <thread>

#include "cli/alarm.hpp"
#include "cli/arguments.hpp"
#include "input/document.hpp"

namespace ratchet::cli {

struct Input {
  input::Document document;
  std::vector<Literal> start{};
};

// Reads the instance and the start values in a thread of its own, so that a slow pipe never delays the answer. It wakes
// the alarm when it is done. Destruction would wait for it.
class Loader {
 public:
  Loader(const Arguments& arguments, const Alarm& alarm);

  std::uint64_t bytes() const { return bytes_; }
  Input take() { return input_.get(); }  // or throws what went wrong

 private:
  Input read(const Arguments& arguments);

  std::atomic<std::uint64_t> bytes_ = 0;
  std::packaged_task<Input(const Arguments&)> task_{[this](const Arguments& arguments) { return read(arguments); }};
  std::future<Input> input_ = task_.get_future();
  std::jthread thread_;
};

}  // namespace ratchet::cli
