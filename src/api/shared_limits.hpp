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

  // Returns the ticks that count against the limit.
  std::uint64_t charge(const Result& result) {
    std::uint64_t ticks = 0;
    for (const EngineReport& engine : result.engines()) {
      charge(engine);
      if (engine.worker == 0) ticks += engine.ticks;
    }
    return ticks;
  }

  void charge(const EngineReport& engine) {
    if (options_.work_limit && engine.worker == 0) *options_.work_limit -= std::min(*options_.work_limit, engine.ticks);
    const auto first = std::ranges::lower_bound(engines_, engine.worker, {}, &EngineReport::worker);
    const auto end = std::ranges::upper_bound(engines_, engine.worker, {}, &EngineReport::worker);
    const auto earlier = std::ranges::find(first, end, engine.name, &EngineReport::name);
    EngineReport& sum = earlier == end ? *engines_.emplace(end) : *earlier;
    sum = {engine.name, engine.worker, sum.ticks + engine.ticks, sum.improvements + engine.improvements,
           engine.details};
  }

  bool has_work_left() const { return options_.work_limit != 0U; }
  const std::vector<EngineReport>& engines() const { return engines_; }  // the sums over all that was charged

 private:
  Options options_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::vector<EngineReport> engines_;
};

}  // namespace ratchet
