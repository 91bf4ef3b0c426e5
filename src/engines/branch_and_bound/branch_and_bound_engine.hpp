#pragma once

#include <optional>

#include "engines/branch_and_bound/colouring.hpp"
#include "engines/branch_and_bound/local_cores.hpp"
#include "engines/engine.hpp"
#include "engines/linked_solver.hpp"

namespace ratchet::branch_and_bound {

// Defaults, ranges and meanings stand in plugin.cpp.
struct Settings {
  double share{};
  double least_density{};
};

// Branch and bound as conflict-driven search: a combinatorial bound at every node is a propagator, whose reason is an
// exact row. It suits small and dense problems, whose cores overlap too much for core-guided search.
class BranchAndBoundEngine final : public Engine {
 public:
  BranchAndBoundEngine(SharedState& shared, const Settings& settings, const cdcl::Settings& solver_settings,
                       std::uint64_t seed)
      : shared_(shared), settings_(settings), solver_settings_(solver_settings), seed_(seed) {}

  State state() const override { return shared_.best() ? State::ready : State::waiting; }
  double share_factor() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  void build();
  void step();
  Var most_active();

  SharedState& shared_;
  Settings settings_;
  cdcl::Settings solver_settings_;
  std::uint64_t seed_;
  std::optional<LinkedSolver> solver_;
  std::optional<NodeBound> bound_;
  std::optional<Colouring> colouring_;
  std::optional<LocalCores> local_cores_;
  std::vector<Var> branching_variables_;
  std::uint64_t nodes_ = 0;
  double mean_depth_ = 0;  // of the recent nodes
};

}  // namespace ratchet::branch_and_bound
