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
#include "ratchet/notice.hpp"
#include "shared/model_size.hpp"
#include "shared/shared_state.hpp"
#include "support/common_objects.hpp"
#include "support/parameters.hpp"

namespace ratchet {

inline constexpr std::uint64_t kTicksPerSecond = 250'000'000;  // roughly

// The settings of all strategies and of what they are built on, each found by its type.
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

// What one worker is given. It outlives the worker's strategies.
struct WorkerSetup {
  std::uint32_t worker = 0;
  std::uint32_t workers = 1;  // on all ranks
  std::uint32_t threads = 1;  // the workers of this process, which share one SharedModel
  bool in_lockstep = false;   // nothing may reach it from those but through its SharedState
  std::uint64_t seed = 0;
  AllSettings settings{};
  std::vector<Lit> start{};    // the user's values, if this worker is to make a solution of them
  std::vector<Lit> assumed{};  // what its first local search starts from
};

// All that a strategy is made from.
struct Context {
  SharedState& shared;
  const WorkerSetup& setup;
  std::uint64_t memory = std::numeric_limits<std::uint64_t>::max();   // bytes, for all of the worker's strategies
  std::uint64_t horizon = std::numeric_limits<std::uint64_t>::max();  // about how many ticks there will be
  std::stop_token stop{};
  std::function<void(const Notice&)> notify = [](const Notice& /*notice*/) {};
  ModelSize size{shared.model()};
  std::shared_ptr<CommonObjects> residents = std::make_shared<CommonObjects>();

  template <class Settings>
  const Settings& settings() const {
    return setup.settings.of<Settings>();
  }

  // The one solver of this type that all strategies made from this context work on. It must not keep the context.
  template <class Resident>
  std::shared_ptr<Resident> resident() const {
    return residents->get<Resident>(*this);
  }
};

}  // namespace ratchet
