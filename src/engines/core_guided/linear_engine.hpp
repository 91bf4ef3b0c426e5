#pragma once

#include <memory>

#include "engines/core_guided/prover.hpp"
#include "engines/engine.hpp"

namespace ratchet::core_guided {

// Asks for a better solution until there is none, with phases from the best one.
class LinearEngine final : public Engine {
 public:
  LinearEngine(SharedState& shared, std::shared_ptr<Prover> prover) : shared_(shared), prover_(std::move(prover)) {}

  State state() const override { return shared_.best() ? State::ready : State::waiting; }

  std::uint64_t run(std::uint64_t ticks) override {
    prover_->catch_up(true);
    LinkedSolver& solver = prover_->solver();
    solver.phases().set_guide(cdcl::Guide::solution);
    const std::uint64_t before = solver.conflicts();
    solver.search({}, {.ticks = ticks});
    conflicts_ += solver.conflicts() - before;
    return solver.take_ticks();
  }

  std::string report() const override { return std::to_string(conflicts_) + " conflicts"; }

 private:
  SharedState& shared_;
  std::shared_ptr<Prover> prover_;
  std::uint64_t conflicts_ = 0;
};

}  // namespace ratchet::core_guided
