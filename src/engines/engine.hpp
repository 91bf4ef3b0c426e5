#pragma once

#include <cstdint>
#include <string>
#include <utility>

#include "engines/ledger.hpp"

namespace ratchet {

// A resumable search that reads and writes a Ledger. It builds what it needs at its first run, so one that never runs
// costs nothing.
class Engine {
 public:
  enum class State {
    waiting,  // for what others will find
    ready,
    retired,  // for good
  };

  Engine() = default;
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  virtual ~Engine() = default;

  virtual State state() const { return State::ready; }

  // A factor on its share, for times when it knows that it is more or less likely to pay than usual.
  virtual double appetite() const { return 1; }

  // Works for at most about this many ticks, and returns how many it took. It may return early.
  virtual std::uint64_t run(std::uint64_t ticks) = 0;

  virtual std::string report() const = 0;  // its counters, for the log
};

}  // namespace ratchet
