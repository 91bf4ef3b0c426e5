#pragma once

#include <functional>
#include <limits>
#include <memory>
#include <string>
#include <vector>

#include "engines/engine.hpp"
#include "portfolio/quarters.hpp"
#include "ratchet/report.hpp"
#include "support/parameters.hpp"
#include "support/time_share.hpp"

namespace ratchet {

inline constexpr const char* kOutOfMemory = "out of memory";  // a line of the log that is about that starts so

void declare(ParameterTable& table, TimeShare::Policy& policy);

// Engines that share their data, and so are made and dropped together.
struct Crew {
  struct Member {
    std::string name;
    double share;  // 0 leaves it out
  };
  using Engines = std::vector<std::shared_ptr<Engine>>;

  std::vector<Member> members;
  std::uint64_t bytes;
  std::function<Engines()> muster;  // a new engine for each member
};

// Shares the ticks among the engines, in turns that grow. Each has a share that it always gets, and earns more by what
// it has lately gained for its ticks.
class Scheduler {
 public:
  // The share of an engine that runs alone for as long as it is ready, if it was added before the others.
  static constexpr double kAlone = std::numeric_limits<double>::infinity();

  // The horizon is about how many ticks there will be.
  Scheduler(Ledger& ledger, const TimeShare::Policy& policy, std::uint64_t horizon, const Quarters::Space& space)
      : ledger_(ledger), shares_(policy), quarters_(space), horizon_(horizon) {}

  void add(Crew crew);  // the first turns go in this order

  // Runs one slice of at most about `ticks`. Returns false if no engine is ready. A crew that runs out of memory is
  // dropped for good.
  bool run(std::uint64_t ticks);

  bool starved() const { return starved_; }  // that was for want of memory

  std::uint64_t ticks() const { return ticks_; }
  const std::string& current_engine() const { return arms_[current_].name; }
  std::vector<EngineReport> reports() const;  // of the engines that have run

 private:
  struct Arm {
    std::string name;
    std::size_t crew;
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
  void evict(std::size_t crew);
  void drop(std::size_t crew);
  void run_slice(std::uint64_t ticks);
  double gain_since(const Integer& cost, const Integer& bound) const;
  std::uint64_t turn_length() const;

  Ledger& ledger_;
  TimeShare shares_;
  Quarters quarters_;
  std::uint64_t horizon_;
  std::vector<Crew> crews_;
  std::vector<Arm> arms_;
  std::size_t current_ = 0;
  std::uint64_t ticks_ = 0;
  std::uint64_t turn_start_ = 0;
  std::uint64_t turn_end_ = 0;
  double turn_gain_ = 0;
  bool starved_ = false;
};

}  // namespace ratchet
