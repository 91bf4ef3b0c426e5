#pragma once

#include "search/plain_solver.hpp"
#include "search/relaxation/linear_relaxation.hpp"

namespace ratchet::relaxation {

// Rounds the relaxation's solution a few variables at a time, with propagation and a new solve after each step. Where
// that ends, conflict-driven search takes over with the relaxation's values as its phases.
class Dive {
 public:
  Dive(SharedState& shared, PlainSolver& plain, Random& random) : shared_(shared), random_(random), plain_(plain) {}

  // One solve and one rounding. Returns false when the dive is over; the next call starts another from the solved root.
  bool step(const LinearRelaxation& root, std::uint64_t ticks);

 private:
  struct Alternative {
    cdcl::Level level = 0;  // before the step
    Var var = kNoVar;       // the first that it rounded
    double value = 0;       // the other way
  };

  LinkedSolver& solver() { return plain_.solver(); }
  void begin(const LinearRelaxation& root);
  void decide_all(std::span<const Lit> literals);
  void decide_value(Var var, double value);
  bool stalls_at(std::size_t fractional_count);
  bool round_some();
  bool retreat();
  void finish();

  SharedState& shared_;
  std::optional<LinearRelaxation> relaxation_;  // a copy of the root, while a dive is under way
  Random& random_;
  PlainSolver& plain_;
  std::vector<Lit> decisions_;  // so that the dive can go on after another strategy has used the solver
  Assignment rounded_;          // the last solution of the relaxation
  double noise_ = 0;
  bool upwards_ = true;
  std::uint32_t dives_ = 0;
  std::size_t fewest_fractional_ = 0;
  std::uint32_t idle_steps_ = 0;                // since then
  std::vector<Alternative> alternatives_;       // one for each step on the way here
  std::size_t deepest_ = 0;                     // the most steps that have had a solution
  std::uint64_t ticks_at_root_ = 0;             // of the simplex method
  std::optional<std::uint64_t> first_descent_;  // its ticks from there to the first failure
  std::uint32_t failures_in_a_row_ = 0;         // since it was last that deep
};

}  // namespace ratchet::relaxation
