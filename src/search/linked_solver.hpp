#pragma once

#include <string>
#include <utility>

#include "cdcl/solver.hpp"
#include "shared/shared_state.hpp"

namespace ratchet {

// A solver that has no row for the cost meets no counting argument in a clausal model, so resolution serves it best.
cdcl::Settings without_cost_row(cdcl::Settings settings, const Model& model);

// A conflict-driven solver that shares its solutions and the best of what it learns, and takes in what other solvers
// have learned. All that is added to it must hold for the solutions of its scope.
class LinkedSolver : public cdcl::Solver {
 public:
  LinkedSolver(SharedState& shared, const cdcl::Settings& settings, std::uint64_t seed,
               Scope scope = Scope::better_solutions);

  cdcl::Answer search(std::span<const Lit> assumptions, cdcl::Budget budget);
  cdcl::Answer search_cube(cdcl::Budget budget);  // the worker's; if that has no solution, the worker gets another
  void offer_solution();                          // all variables must be assigned
  const Candidate& last_solution() const { return last_solution_; }

  // Adds a row that bounds an objective by the best cost. The link says that the model's objective, times the scale, is
  // at least that one; none is needed for the model's own.
  void add_cost_bound(Inequality row, cdcl::Tag tag, const Integer& scale = 1,
                      const std::function<proof::Derivation(proof::Writer&)>& link = {});

  // Gives and takes fixed literals, and reads the pool. It goes back to level 0 if it takes anything.
  void exchange();

  // For a search that makes its own decisions, once all is propagated. Decides a literal of the worker's cube, or goes
  // back, or refutes the cube. Returns false if it did none of these, since the trail lies in the cube.
  bool step_into_cube();
  cdcl::Level cube_level() const { return cube_level_; }  // the last that was decided for the cube

  // Whether the others have fixed so many of its open variables that it should give up its path for them.
  bool lags_far_behind() const {
    constexpr std::size_t kOpenPerFixed = 5;
    return kOpenPerFixed * (shared_.fixed().size() - fixed_taken_) > trail().variable_count() - trail().end_of(0);
  }

  // The ticks since the last call.
  std::uint64_t take_ticks() { return ticks() - std::exchange(ticks_taken_, ticks()); }

  std::string report() const;

 private:
  // Before the first solution there is no bound on the cost, so all that is learned follows from the model.
  Scope scope_of_learned() const { return shared_.best() ? scope_ : Scope::all_solutions; }
  cdcl::Answer solve_and_share(std::span<const Lit> assumptions, cdcl::Budget budget);
  void share(const cdcl::LearnedConstraint& learned);
  void add_to_pool(cdcl::Narrow row);
  void refute_cube(const std::vector<Lit>& core);
  void offer_split();
  void give_fixed();
  void take_fixed();
  void read_pool();

  SharedState& shared_;
  Scope scope_;
  Candidate last_solution_;
  std::size_t fixed_taken_ = 0;
  std::uint32_t fixed_given_ = 0;
  ConstraintPool::Cursor cursor_ = 0;
  std::uint64_t next_reading_ = 0;  // of the pool, in ticks
  cdcl::Level cube_level_ = 0;
  std::uint64_t imported_ = 0;
  std::uint64_t ticks_taken_ = 0;
};

}  // namespace ratchet
