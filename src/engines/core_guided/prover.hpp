#pragma once

#include <optional>

#include "engines/core_guided/reformulation.hpp"
#include "engines/linked_solver.hpp"

namespace ratchet::core_guided {

// What core-guided and linear search have in common: one solver, and the objective as the cores have rewritten it.
class Prover {
 public:
  Prover(SharedState& shared, const cdcl::Settings& settings, std::uint64_t seed)
      : shared_(shared), settings_(settings), seed_(seed) {}

  // Builds the two at the first call, and brings them up to date with the shared state. With `bounded`, the solver then
  // finds only solutions that beat the best.
  void catch_up(bool bounded);

  LinkedSolver& solver() { return *solver_; }
  Reformulation& reformulation() { return *reformulation_; }

  void note_reformulation() { reformulated_ = true; }  // the bound is to be stated anew
  void harden();

 private:
  void build();

  SharedState& shared_;
  cdcl::Settings settings_;
  std::uint64_t seed_;
  std::optional<LinkedSolver> solver_;
  std::optional<Reformulation> reformulation_;
  cdcl::Tag original_bound_ = cdcl::kNoTag;
  cdcl::Tag rewritten_bound_ = cdcl::kNoTag;
  cdcl::Tag reduced_bound_ = cdcl::kNoTag;
  std::uint64_t version_ = 0;
  bool bounded_ = false;
  bool reformulated_ = false;
};

}  // namespace ratchet::core_guided
