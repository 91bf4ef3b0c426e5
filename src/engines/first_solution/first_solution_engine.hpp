#pragma once

#include <optional>

#include "engines/engine.hpp"
#include "engines/linked_solver.hpp"

namespace ratchet::first_solution {

// Conflict-driven search for any solution, starting from phases that cost nothing.
class FirstSolutionEngine final : public Engine {
 public:
  FirstSolutionEngine(SharedState& shared, const cdcl::Settings& settings, std::uint64_t seed)
      : shared_(shared), settings_(settings), seed_(seed) {}

  State state() const override { return shared_.best() ? State::retired : State::ready; }

  std::uint64_t run(std::uint64_t ticks) override {
    if (!solver_) solver_.emplace(shared_, settings_, seed_).phases().set_guide(cdcl::Guide::target);
    solver_->exchange_fixed();
    solver_->search({}, {.ticks = ticks});
    return solver_->take_ticks();
  }

  std::string report() const override { return solver_->report(); }

 private:
  SharedState& shared_;
  cdcl::Settings settings_;
  std::uint64_t seed_;
  std::optional<LinkedSolver> solver_;
};

}  // namespace ratchet::first_solution
