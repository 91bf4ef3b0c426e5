#pragma once

#include <optional>

#include "search/plain_solver.hpp"

namespace ratchet::annealing {

// Solutions that owe nothing to the best one. Moves on a constrained circuit seldom change its skeleton, such as the
// shape of a tree or the number of a plan's steps, so annealing needs others to begin with.
class FreshStarts {
 public:
  explicit FreshStarts(const Context& context) : plain_(context.resident<PlainSolver>()), random_(context.setup.seed) {}

  // Decides the inputs in their order: all false at the first call, then all true, then ever more at random.
  std::optional<Candidate> next(std::span<const Var> inputs, std::uint64_t budget);

  std::uint64_t take_ticks() { return std::exchange(ticks_, 0); }

 private:
  std::shared_ptr<PlainSolver> plain_;
  Random random_;
  std::uint32_t calls_ = 0;
  std::uint64_t ticks_ = 0;
};

}  // namespace ratchet::annealing
