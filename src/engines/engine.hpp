#pragma once

#include <cstdint>
#include <string>
#include <utility>

#include "engines/shared_state.hpp"

namespace ratchet {

inline constexpr std::uint64_t kTicksPerSecond = 250'000'000;  // roughly

// A line of the log starts so if it gives the answer of a solver that is not exact.
inline constexpr const char* kForeignVerdict = "SCIP's verdict, in floating point and unproved: ";

// A resumable search that reads and writes a SharedState. It builds what it needs at its first run, so one that never
// runs costs nothing.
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

  // A factor on its share, for times when it knows that it is more or less likely to gain than usual.
  virtual double share_factor() const { return 1; }

  // Works for at most about this many ticks, and returns how many it took. It may return early.
  virtual std::uint64_t run(std::uint64_t ticks) = 0;

  virtual std::string report() const = 0;  // its counters, for the log
};

}  // namespace ratchet
