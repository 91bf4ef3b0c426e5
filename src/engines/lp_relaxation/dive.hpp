#pragma once

#include "engines/linked_solver.hpp"
#include "lp/simplex.hpp"

namespace ratchet::lp_relaxation {

// Rounds the relaxation's solution a few variables at a time, with propagation and a new solve after each step. Where
// that ends, conflict-driven search takes over with the relaxation's values as its phases.
class Dive {
 public:
  Dive(SharedState& shared, lp::Simplex& simplex, const cdcl::Settings& settings, Random& random);

  // One solve and one rounding. Returns false when the dive is over; the next call starts another from the root.
  bool step(std::uint64_t ticks);

  std::uint64_t ticks() const { return solver_.ticks(); }

 private:
  void begin();
  void copy_bounds();
  bool stalls_at(std::size_t fractional_count);
  bool round_some();
  bool retreat();
  void finish();

  SharedState& shared_;
  lp::Simplex& simplex_;
  Random& random_;
  LinkedSolver solver_;
  Assignment rounded_;   // the last solution of the relaxation
  bool sparse_ = false;  // nearly all variables are false, so rounding one down decides nothing
  bool under_way_ = false;
  double noise_ = 0;
  bool upwards_ = true;
  std::uint32_t dives_ = 0;
  std::size_t fewest_fractional_ = 0;
  std::uint32_t idle_steps_ = 0;      // since then
  std::optional<Lit> last_rounding_;  // the first of the last step, unless that was a retreat
  cdcl::Level level_before_ = 0;
};

}  // namespace ratchet::lp_relaxation
