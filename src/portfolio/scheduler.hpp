#pragma once

#include <limits>
#include <memory>
#include <string>
#include <vector>

#include "engines/engine.hpp"
#include "support/parameters.hpp"
#include "support/time_share.hpp"

namespace ratchet {

void declare(ParameterTable& table, TimeShare::Policy& policy);

// Shares the ticks among the engines, in turns that grow. Each has a share that it always gets, and earns more by what
// it has lately gained for its ticks.
class Scheduler {
 public:
  // The share of an engine that runs alone for as long as it is ready, if it was added before the others.
  static constexpr double kAlone = std::numeric_limits<double>::infinity();

  // The horizon is about how many ticks there will be.
  Scheduler(Ledger& ledger, const TimeShare::Policy& policy, std::uint64_t horizon)
      : ledger_(ledger), shares_(policy), horizon_(horizon) {}

  // The first turns go in this order.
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

  bool begin_turn();
  double gain_since(const Integer& cost, const Integer& bound) const;
  std::uint64_t turn_length() const;

  Ledger& ledger_;
  TimeShare shares_;
  std::uint64_t horizon_;
  std::vector<Arm> arms_;
  std::size_t current_ = 0;
  std::size_t last_finder_ = 0;
  std::uint64_t ticks_ = 0;
  std::uint64_t turn_start_ = 0;
  std::uint64_t turn_end_ = 0;
  double turn_gain_ = 0;
};

}  // namespace ratchet
