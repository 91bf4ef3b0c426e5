#pragma once

#include <any>
#include <functional>
#include <limits>
#include <map>
#include <memory>
#include <stop_token>
#include <typeindex>
#include <vector>

#include "cdcl/settings.hpp"
#include "engines/engine.hpp"
#include "engines/memory_estimate.hpp"
#include "support/parameters.hpp"

namespace ratchet {

// The settings of all engines and of what they are built on, each found by its type.
class AllSettings {
 public:
  template <class Settings>
  Settings& of() {
    return std::any_cast<Settings&>(by_type_.try_emplace(typeid(Settings), Settings()).first->second);
  }
  template <class Settings>
  const Settings& of() const {
    return std::any_cast<const Settings&>(by_type_.at(typeid(Settings)));
  }

 private:
  std::map<std::type_index, std::any> by_type_;
};

// An engine that builds up knowledge gains most from having one thread's time in one piece, so in the default mode the
// workers split those among them.
enum class WorkerRole { only, heuristic, proving };

struct SharesByRole {
  double only = 0;
  double heuristic = 0;
  double proving = 0;

  double operator[](WorkerRole role) const {
    if (role == WorkerRole::only) return only;
    return role == WorkerRole::heuristic ? heuristic : proving;
  }
};

// What one worker is given. It outlives the worker's engines.
struct WorkerSetup {
  std::uint32_t worker = 0;
  std::uint32_t workers = 1;  // on all ranks
  std::uint32_t threads = 1;  // the workers of this process, which share one SharedModel
  std::uint64_t seed = 0;
  AllSettings settings{};
  std::vector<Lit> start{};    // the user's values, if it is to make a solution of them
  std::vector<Lit> assumed{};  // what its first local search starts from
};

struct MemoryLimits {
  std::uint64_t limit = std::numeric_limits<std::uint64_t>::max();  // bytes
  std::uint64_t soft_limit = limit;  // once there is a solution, more are used only to let a second group in
};

struct EngineContext {
  SharedState& shared;
  const WorkerSetup& setup;
  ModelSize size;
  MemoryLimits memory;
  std::uint64_t horizon;  // about how many ticks there will be
  std::stop_token stop;
  std::function<void(const std::string&)> log;

  template <class Settings>
  const Settings& settings() const {
    return setup.settings.of<Settings>();
  }
};

// Engines that share their data, and so are made and dropped together.
struct EngineGroup {
  // The share of an engine that runs alone for as long as it is ready, if it is listed before the others.
  static constexpr double kAlone = std::numeric_limits<double>::infinity();

  struct Member {
    std::string name;
    double share;         // of the ticks, relative to the others and before any reward; 0 leaves it out
    bool proves = false;  // its share grows while the cost stands still
  };
  using Engines = std::vector<std::shared_ptr<Engine>>;

  // Of one engine, made from the shared state and copies of the arguments.
  template <class Kind, class... Arguments>
  static EngineGroup of_one(Member member, std::uint64_t bytes, SharedState& shared, const Arguments&... arguments) {
    return {{std::move(member)}, bytes, [&shared, arguments...] {
              return Engines{std::make_shared<Kind>(shared, arguments...)};
            }};
  }

  std::vector<Member> members;
  std::uint64_t bytes = 0;
  std::function<Engines()> create;  // a new engine for each member
};

// All that the portfolio knows of the engines in one folder.
class EnginePlugin {
 public:
  EnginePlugin() = default;
  EnginePlugin(const EnginePlugin&) = delete;
  EnginePlugin& operator=(const EnginePlugin&) = delete;
  virtual ~EnginePlugin() = default;

  virtual void declare(ParameterTable& /*table*/, AllSettings& /*settings*/) const {}
  virtual void join_default_mode(AllSettings& /*settings*/, WorkerRole /*role*/) const {}
  virtual bool applies_to(const SharedModel& /*model*/) const { return true; }
  virtual std::uint64_t bytes(const ModelSize& size) const = 0;  // the least that it can work in
  virtual EngineGroup group(const EngineContext& context) const = 0;
};

// One for each line of the list in engines/CMakeLists.txt, from which this is generated.
std::vector<std::unique_ptr<EnginePlugin>> engine_plugins();

inline void declare_share(ParameterTable& table, double& share, const std::string& name, const std::string& what) {
  table.real(share, "share." + name, 0, 0, 1000, "share of the ticks for " + what);
}

}  // namespace ratchet
