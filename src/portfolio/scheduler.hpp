#pragma once

#include <functional>
#include <limits>
#include <memory>
#include <string>
#include <vector>

#include "portfolio/bound_pace.hpp"
#include "portfolio/memory_budget.hpp"
#include "portfolio/proving_focus.hpp"
#include "ratchet/report.hpp"
#include "search/strategy.hpp"
#include "support/parameters.hpp"
#include "support/tick_bandit.hpp"

namespace ratchet {

inline constexpr const char* kOutOfMemory = "out of memory";

struct ScheduleSettings {
  TickBandit::Policy policy;
  ProvingFocus::Policy proving;
  double leader_share{};
  double low_glue{};
  double turn_share{};
  std::uint32_t evict_above{};
  std::uint32_t most_memory{};
  std::uint32_t settle_after{};
  bool incremental{};
};

void declare(ParameterTable& table, ScheduleSettings& settings);

// Shares the ticks among the strategies, in turns that grow. Each has a share that it always gets, and earns more by
// what it has lately gained for its ticks. A prover also earns more as its proof comes into sight.
class Scheduler {
 public:
  struct Entry {
    std::string name;
    std::function<std::unique_ptr<Strategy>(const Context&)> make;
    double share = 1;
    bool proves = false;  // its share grows while the cost stands still
    std::size_t group = 0;
  };

  explicit Scheduler(Context context) : context_(std::move(context)) {}

  // A group is the strategies that work on one resident solver, which takes these bytes. They are evicted together.
  std::size_t add_group(std::uint64_t bytes);

  // The first turns go in this order. A strategy is left out if its own bytes do not fit beside its group's.
  void add(Entry entry, std::uint64_t bytes);

  // Runs one slice of at most about `ticks`. Returns false if no strategy is ready. A group that runs out of memory is
  // dropped for good.
  bool run(std::uint64_t ticks);

  bool starved() const { return starved_; }  // that was for want of memory

  std::uint64_t ticks() const { return ticks_; }
  const std::string& current_strategy() const { return arms_[current_].name; }
  std::vector<EngineReport> reports() const;  // of the strategies that have run

 private:
  struct Arm : Entry {
    std::unique_ptr<Strategy> strategy{};  // none once it has retired
    bool started = false;                  // that strategy has run
    BoundPace pace{};
    std::string last_report{};
    std::uint64_t ticks = 0;
    std::uint64_t improvements = 0;

    bool ready() const { return strategy && strategy->state() == Strategy::State::ready; }
    void end_strategy();
  };

  void end_turn();
  bool begin_turn();
  std::optional<std::size_t> choose_arm();
  void retire_finished();
  void release(std::size_t group);
  void evict(std::size_t group);
  void drop(std::size_t group);
  void run_slice(std::uint64_t ticks);
  double share_of(const Arm& arm) const;
  double lead_of(const Arm& arm) const;  // from 0 to 1
  std::uint64_t turn_length() const;
  std::uint64_t team_ticks() const { return ticks_ * context_.setup.workers; }  // about those of all workers

  Context context_;
  SharedState& shared_ = context_.shared;
  const ScheduleSettings& settings_ = context_.settings<ScheduleSettings>();
  TickBandit shares_{settings_.policy};
  ProvingFocus focus_{shared_, settings_.proving};
  MemoryBudget memory_{context_.memory};
  std::vector<Context> contexts_;  // by group, each with its own resident solver
  std::vector<Arm> arms_;
  std::size_t current_ = 0;
  std::uint64_t ticks_ = 0;
  std::uint64_t turn_start_ = 0;
  std::uint64_t turn_end_ = 0;
  double turn_gain_ = 0;
  bool starved_ = false;
  bool any_left_out_ = false;  // for want of memory
};

}  // namespace ratchet
