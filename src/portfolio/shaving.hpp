#pragma once

#include <memory>

#include "portfolio/component_solver.hpp"
#include "support/random.hpp"

namespace ratchet {

// Objective shaving: the provers look for a solution below a target that lies between the lower bound and the best
// cost. Their search is far smaller than the one for the best cost, and where it fails the bound rises to the target.
class Shaving final : public Strategy {
 public:
  static std::uint64_t bytes(const Context& context) { return ComponentSolver::bytes(context); }

  explicit Shaving(const Context& context) : context_(context), random_(context.setup.seed) {}

  State state() const override;
  Progress progress() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  std::uint64_t begin_attempt();
  void aim();
  void publish_bound();

  Context context_;
  SharedState& shared_ = context_.shared;
  const Integer& offset_ = shared_.model().objective.offset;  // the solver's costs lack it
  Random random_;
  Component whole_;
  std::unique_ptr<ComponentSolver> solver_;
  Integer target_;
  Integer step_;  // about how far the target lies above the bound
  std::uint64_t ticks_ = 0;
  std::uint64_t patience_end_ = 0;  // of this target, in those ticks
  std::uint64_t refuted_ = 0;
  bool is_retired_ = false;
};

}  // namespace ratchet
