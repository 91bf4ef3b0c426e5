#pragma once

#include <memory>

#include "engines/core_guided/core_search.hpp"
#include "engines/core_guided/counter_budget.hpp"
#include "engines/core_guided/linear_engine.hpp"
#include "engines/engine.hpp"

namespace ratchet::core_guided {

// Core-guided search for a solution that beats the best one.
class CoreEngine final : public Engine {
 public:
  CoreEngine(SharedState& shared, std::shared_ptr<Prover> prover, const Settings& settings)
      : shared_(shared), prover_(std::move(prover)), settings_(settings) {}

  State state() const override { return shared_.best() ? State::ready : State::waiting; }
  double share_factor() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override { return search_ ? search_->report() : "no cores"; }

 private:
  void begin();
  bool has_room();

  SharedState& shared_;
  std::shared_ptr<Prover> prover_;
  Settings settings_;
  std::optional<CoreSearch> search_;
  CounterBudget counter_budget_{settings_.spare_variables};
};

}  // namespace ratchet::core_guided
