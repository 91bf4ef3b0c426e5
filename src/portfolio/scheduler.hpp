#pragma once

#include <functional>
#include <limits>
#include <memory>
#include <string>
#include <vector>

#include "engines/plugin.hpp"
#include "portfolio/memory_budget.hpp"
#include "portfolio/proving_focus.hpp"
#include "ratchet/report.hpp"
#include "support/parameters.hpp"
#include "support/tick_bandit.hpp"

namespace ratchet {

inline constexpr const char* kOutOfMemory = "out of memory";  // a line of the log that is about that starts so

struct ScheduleSettings {
  TickBandit::Policy policy;
  ProvingFocus::Policy proving;
  std::uint32_t evict_above{};
  std::uint32_t most_memory{};
  std::uint32_t settle_after{};
  bool incremental{};
};

void declare(ParameterTable& table, ScheduleSettings& settings);

// Shares the ticks among the engines, in turns that grow. Each has a share that it always gets, and earns more by what
// it has lately gained for its ticks.
class Scheduler {
 public:
  // The horizon is about how many ticks there will be.
  Scheduler(SharedState& shared, const TickBandit::Policy& policy, std::uint64_t horizon, const MemoryLimits& limits,
            const ProvingFocus::Policy& proving = {})
      : shared_(shared), shares_(policy), focus_(shared, proving), memory_(limits), horizon_(horizon) {}

  void add(EngineGroup group);  // the first turns go in this order

  // Runs one slice of at most about `ticks`. Returns false if no engine is ready. A group that runs out of memory is
  // dropped for good.
  bool run(std::uint64_t ticks);

  bool starved() const { return starved_; }  // that was for want of memory

  std::uint64_t ticks() const { return ticks_; }
  const std::string& current_engine() const { return arms_[current_].name; }
  std::vector<EngineReport> reports() const;  // of the engines that have run

 private:
  struct Arm {
    std::string name;
    std::size_t group;
    std::size_t member;
    std::shared_ptr<Engine> engine;  // none once it has retired
    bool started = false;            // that engine has run
    std::string last_report{};
    std::uint64_t ticks = 0;
    std::uint64_t improvements = 0;

    bool ready() const { return engine && engine->state() == Engine::State::ready; }
    void replace_engine(std::shared_ptr<Engine> next);
  };

  void end_turn();
  bool begin_turn();
  std::optional<std::size_t> choose_arm();
  void retire_finished();
  void evict(std::size_t group);
  void drop(std::size_t group);
  void run_slice(std::uint64_t ticks);
  double gain_since(const Integer& cost, const Integer& bound) const;
  double share_factor(const Arm& arm) const;
  std::uint64_t turn_length() const;

  SharedState& shared_;
  TickBandit shares_;
  ProvingFocus focus_;
  MemoryBudget memory_;
  std::uint64_t horizon_;
  std::vector<EngineGroup> groups_;
  std::vector<Arm> arms_;
  std::size_t current_ = 0;
  std::uint64_t ticks_ = 0;
  std::uint64_t turn_start_ = 0;
  std::uint64_t turn_end_ = 0;
  double turn_gain_ = 0;
  bool starved_ = false;
};

}  // namespace ratchet
