#pragma once

#include <algorithm>

#include "search/plain_solver.hpp"

namespace ratchet {

// Conflict-driven search for any solution, starting from phases that cost nothing.
class FirstSolution final : public Strategy {
 public:
  explicit FirstSolution(const Context& context) : shared_(context.shared), plain_(context.resident<PlainSolver>()) {}

  State state() const override { return shared_.best() ? State::retired : State::ready; }

  // On a plain SAT formula CaDiCaL makes the same kind of search, and one long search refutes more than two short ones.
  Progress progress() const override {
    constexpr double kLeastPromise = 0.1;
    constexpr double kHalvingTicks = 1e7;
    if (!shared_.model().is_plain_formula()) return {};
    return {std::max(kLeastPromise, 1 / (1 + static_cast<double>(plain_->ticks()) / kHalvingTicks))};
  }

  std::uint64_t run(std::uint64_t ticks) override {
    const std::uint64_t before = plain_->ticks();
    plain_->claim(this);
    LinkedSolver& solver = plain_->solver();
    solver.phases().set_guide(cdcl::Guide::target);
    solver.exchange();
    solver.search_cube({.ticks = ticks});
    return solver.ticks() - before;
  }

  std::string report() const override { return plain_->solver().report(); }

 private:
  SharedState& shared_;
  std::shared_ptr<PlainSolver> plain_;
};

}  // namespace ratchet
