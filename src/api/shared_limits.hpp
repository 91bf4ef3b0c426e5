#pragma once

#include <algorithm>
#include <chrono>

#include "ratchet/options.hpp"

namespace ratchet {

// One time limit and one work limit for several solves.
class SharedLimits {
 public:
  explicit SharedLimits(Options options) : options_(std::move(options)) {}

  Options rest() const {
    Options options = options_;
    const std::chrono::duration<double> passed = std::chrono::steady_clock::now() - start_;
    if (options.time_limit > 0) options.time_limit = std::max(0.0, *options.time_limit - passed.count());
    return options;
  }

  void charge(const Result& result) {
    for (const EngineReport& engine : result.engines()) {
      if (options_.work_limit && engine.worker == 0)
        *options_.work_limit -= std::min(*options_.work_limit, engine.ticks);
    }
  }

 private:
  Options options_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace ratchet
