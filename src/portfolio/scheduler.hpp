#pragma once

#include <memory>
#include <string>
#include <vector>

#include "engines/engine.hpp"
#include "support/parameters.hpp"
#include "support/time_share.hpp"

namespace ratchet {

struct ScheduleSettings {
  TimeShare::Policy policy;
  std::uint32_t warm_start{};
  bool operator==(const ScheduleSettings&) const = default;
};

void declare(ParameterTable& table, ScheduleSettings& schedule);

// Shares the ticks among the engines, in turns that grow. Each has a share that it always gets, and earns more by what
// it has lately gained for its ticks.
class Scheduler {
 public:
  Scheduler(Ledger& ledger, const ScheduleSettings& settings) : ledger_(ledger), settings_(settings), shares_(settings.policy) {}

  // The first turns go in this order. With a warm start, the first engine runs alone and then retires.
  void add(std::string name, double share, std::unique_ptr<Engine> engine);

  // Runs one slice of at most about `ticks`. Returns false if no engine is ready.
  bool run(std::uint64_t ticks);

  std::uint64_t ticks() const { return ticks_; }
  const std::string& last_finder() const { return arms_[last_finder_].name; }
  std::vector<std::string> reports() const;  // of the engines that have run

 private:
  struct Arm {
    std::string name;
    std::unique_ptr<Engine> engine;  // none once it has retired
    std::string last_report{};
    std::uint64_t ticks = 0;
    std::uint64_t improvements = 0;

    bool ready() const { return engine && engine->state() == Engine::State::ready; }
    void retire();
  };

  bool warming_up() const;
  bool begin_turn();
  double gain_since(const Integer& cost, const Integer& bound) const;
  std::uint64_t turn_length() const;

  Ledger& ledger_;
  ScheduleSettings settings_;
  TimeShare shares_;
  std::vector<Arm> arms_;
  std::size_t current_ = 0;
  std::size_t last_finder_ = 0;
  std::uint64_t ticks_ = 0;
  std::uint64_t turn_start_ = 0;
  std::uint64_t turn_end_ = 0;
  std::uint64_t last_improvement_ = 0;
  double turn_gain_ = 0;
};

}  // namespace ratchet
