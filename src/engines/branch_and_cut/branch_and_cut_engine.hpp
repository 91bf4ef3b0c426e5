#pragma once

#include <optional>

#include "engines/branch_and_cut/branching.hpp"
#include "engines/branch_and_cut/dual_reasons.hpp"
#include "engines/branch_and_cut/settings.hpp"
#include "engines/engine.hpp"
#include "engines/linked_solver.hpp"

namespace ratchet::branch_and_cut {

// Branch and cut as conflict-driven search. The linear relaxation is a propagator whose reasons are exact rows
// (Devriendt, Gleixner and Nordström), and it chooses the decisions. So learned clauses take the place of the tree, and
// an error in floating point costs only time.
class BranchAndCutEngine final : public Engine {
 public:
  BranchAndCutEngine(SharedState& shared, const Settings& settings, const cdcl::Settings& solver_settings,
                     std::uint64_t seed)
      : shared_(shared), settings_(settings), solver_settings_(solver_settings), random_(seed) {}

  State state() const override;
  double share_factor() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  void step(std::uint64_t ticks);
  bool prepare_root();
  void build_relaxation();
  bool propagate_relaxation(std::uint64_t ticks);
  bool tighten_root();
  bool tighten_node();
  void branch();
  void complete_solution();

  SharedState& shared_;
  Settings settings_;
  cdcl::Settings solver_settings_;
  Random random_;
  std::optional<LinkedSolver> solver_;
  std::optional<Relaxation> relaxation_;
  std::optional<DualReasons> reasons_;
  std::optional<Branching> branching_;
  cdcl::Tag cost_tag_ = cdcl::kNoTag;
  std::uint64_t version_ = 0;  // of the solution that the solver's row for the cost is from
  bool cutoff_failed_ = false;

  // Of the rounds of cuts at the root, which begin anew after a restart.
  std::uint32_t rounds_ = 0;
  std::uint32_t stalled_rounds_ = 0;
  bool in_round_ = false;
  std::uint64_t round_ticks_ = 0;
  double round_bound_ = -HUGE_VAL;
  double first_bound_ = -HUGE_VAL;

  std::uint64_t nodes_ = 0;
  std::uint64_t cuts_ = 0;
  std::uint64_t old_iterations_ = 0;
  std::uint64_t simplex_ticks_ = 0;
  std::uint64_t strong_ticks_ = 0;
  std::uint64_t pool_ticks_ = 0;
  std::uint64_t tree_cut_ticks_ = 0;
  std::uint64_t solves_ = 0;
  double root_bound_ = -HUGE_VAL;
};

}  // namespace ratchet::branch_and_cut
