#pragma once

#include <optional>

#include "search/context.hpp"
#include "search/linked_solver.hpp"

namespace ratchet {

// Branch and bound as conflict-driven search. A derived class is the propagator: it bounds the cost at every node,
// gives the solver an exact row as the reason for each cut-off, and chooses the decisions. Learned clauses take the
// place of the tree.
class TreeSearch {
 public:
  TreeSearch(const TreeSearch&) = delete;
  TreeSearch& operator=(const TreeSearch&) = delete;
  virtual ~TreeSearch() = default;

  std::uint64_t search(std::uint64_t ticks);  // returns how many it took

  LinkedSolver& solver() { return *solver_; }  // once it has searched
  const LinkedSolver& solver() const { return *solver_; }
  std::uint64_t ticks() const { return solver_ ? solver_->ticks() : 0; }
  std::uint64_t nodes() const { return nodes_; }

 protected:
  TreeSearch(const Context& context, const cdcl::Settings& settings);

  SharedState& shared() const { return shared_; }
  std::uint64_t seed() const { return seed_; }
  double mean_depth() const { return mean_depth_; }  // of the recent nodes, below the cube

 private:
  virtual void build() = 0;  // once the solver is there

  // All is propagated. Returns false if the bound has nothing more to say of this node. It may stop after the ticks.
  virtual bool propagate(std::uint64_t ticks) = 0;
  virtual void branch() = 0;

  virtual bool keeps_to_cube() const { return true; }
  virtual void leave_root() {}
  virtual void note_conflict() {}
  virtual void note_restart() {}

  void step(std::uint64_t ticks);

  SharedState& shared_;
  cdcl::Settings settings_;
  std::uint64_t seed_;
  std::optional<LinkedSolver> solver_;
  std::uint64_t nodes_ = 0;
  double mean_depth_ = 0;
};

}  // namespace ratchet
