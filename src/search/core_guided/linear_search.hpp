#pragma once

#include <memory>

#include "search/core_guided/bounded_solver.hpp"
#include "search/strategy.hpp"

namespace ratchet::core_guided {

// Asks for a better solution until there is none, with phases from the best one.
class LinearSearch final : public Strategy {
 public:
  explicit LinearSearch(const Context& context)
      : shared_(context.shared), bounded_(context.resident<BoundedSolver>()) {}

  State state() const override { return shared_.best() ? State::ready : State::waiting; }
  Progress progress() const override { return {.glue = glue_}; }

  std::uint64_t run(std::uint64_t ticks) override {
    bounded_->catch_up(true);
    LinkedSolver& solver = bounded_->solver();
    solver.phases().set_guide(cdcl::Guide::solution);
    const std::uint64_t before = solver.conflicts();
    solver.search_cube({.ticks = ticks});
    glue_ = solver.mean_glue();
    conflicts_ += solver.conflicts() - before;
    return solver.take_ticks();
  }

  std::string report() const override { return std::to_string(conflicts_) + " conflicts"; }

 private:
  SharedState& shared_;
  std::shared_ptr<BoundedSolver> bounded_;
  std::uint64_t conflicts_ = 0;
  double glue_ = 0;
};

}  // namespace ratchet::core_guided
