#include "search/local/annealing/fresh_starts.hpp"

namespace ratchet::annealing {

std::optional<Candidate> FreshStarts::next(std::span<const Var> inputs, std::uint64_t budget) {
  const std::uint64_t before = plain_->ticks();
  plain_->claim(this);
  LinkedSolver& solver = plain_->solver();
  solver.backtrack(0);
  const std::uint32_t pairs = calls_ / 2;
  const double noise = 0.5 * pairs / (pairs + 4);
  const bool mostly_false = calls_++ % 2 == 0;
  std::vector<Lit> wanted;
  for (const Var var : inputs) wanted.emplace_back(var, mostly_false != random_.chance(noise));

  const std::uint64_t last_tick = solver.ticks() + budget;
  for (std::size_t next = 0; next < wanted.size() && solver.ticks() < last_tick && !solver.refuted(); ++next) {
    if (!solver.trail().is_open(wanted[next])) continue;
    const std::uint64_t conflicts = solver.conflicts();
    solver.decide(wanted[next]);
    solver.propagate_and_learn();
    if (solver.conflicts() == conflicts) continue;
    solver.charge(next / 2);
    next = std::numeric_limits<std::size_t>::max();  // the jump back may have opened any earlier input
  }
  solver.phases().set_guide(cdcl::Guide::saved);
  const bool found = solver.search({}, {.ticks = budget}) == cdcl::Answer::satisfied;
  ticks_ += solver.ticks() - before;
  return found ? std::optional(solver.last_solution()) : std::nullopt;
}

}  // namespace ratchet::annealing
