#pragma once

#include <memory>

#include "model/components.hpp"
#include "portfolio/scheduler.hpp"
#include "proof/hypothesis.hpp"
#include "search/subproblem.hpp"

namespace ratchet {

// The search of a single thread, on one component as if that were the whole model.
class ComponentSolver {
 public:
  struct Task {
    const Component& part;
    Model model;  // of the part
    std::uint64_t memory = 0;
    std::uint32_t variant = 0;  // of the settings, as if it were the number of a worker
    std::uint64_t seed = 0;
    bool only_proves = false;
  };

  static std::uint64_t bytes(const Context& whole);  // for all of its parts together
  static std::uint64_t ticks_to_set_up(const Component& part);

  // The context and the solution are those of the whole model. The part must have a cost in that solution.
  ComponentSolver(const Context& whole, Task task, const Assignment& solution);

  void adopt(const Assignment& solution);                                  // of the whole model
  void require_below(const Integer& cost) { state_.require_below(cost); }  // for a task that only proves
  void write_best_to(Assignment& solution) const { subproblem_.write_to(solution, state_.best()->values); }

  // Returns the ticks that it took, or nothing if no strategy can go on.
  std::optional<std::uint64_t> run(std::uint64_t ticks);

  const SharedState& state() const { return state_; }
  ComponentBound derive_bound();

 private:
  const SharedState& whole_;
  Subproblem subproblem_;
  std::unique_ptr<proof::Hypothesis> hypothesis_;
  std::unique_ptr<proof::ModelProof> proof_;
  SharedState state_;
  WorkerSetup setup_;
  Scheduler scheduler_;
};

}  // namespace ratchet
