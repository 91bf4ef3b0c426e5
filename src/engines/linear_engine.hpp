#pragma once

#include <memory>

#include "engines/engine.hpp"
#include "engines/prover.hpp"

namespace ratchet {

// Asks for a better solution until there is none, with phases from the best one.
class LinearEngine final : public Engine {
 public:
  LinearEngine(Ledger& ledger, std::shared_ptr<Prover> prover) : ledger_(ledger), prover_(std::move(prover)) {}

  State state() const override { return ledger_.best() ? State::ready : State::waiting; }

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
  Ledger& ledger_;
  std::shared_ptr<Prover> prover_;
  std::uint64_t conflicts_ = 0;
};

}  // namespace ratchet
