#pragma once

#include <deque>
#include <map>
#include <optional>

#include "mpi/serialisation.hpp"
#include "portfolio/exchange.hpp"

namespace ratchet::mpi {

// What one neighbour is known to have, so that it is sent only the rest. Besides a solution, an update holds a bounded
// number of literals, however many ranks lie behind either end.
class Link {
 public:
  static constexpr std::size_t kMostLiterals = 4000;  // of each: fixed ones, constraints, reports, cubes and bounds
  static constexpr std::size_t kLiteralsPerItem = 3;  // what its other fields count as

  // The endpoint's state is the one that all links share.
  void take(Update update, Exchange& exchange, SharedState& shared);

  // They may rest on a new solution, so the state must be synchronised before the next update.
  void queue(std::vector<CubeReport> reports);

  std::optional<Update> next_update(Exchange& exchange, SharedState& shared);  // if there is anything to say

 private:
  void add_component_bounds(Update& update, const SharedState& shared);
  void add_constraints(Update& update, SharedState& shared);
  void add_cubes(Update& update, CubeDesk& desk);

  std::optional<Integer> cost_;  // of its best solution
  std::optional<Integer> lower_bound_;
  std::map<std::uint32_t, Integer> component_bounds_;
  bool unsatisfiable_ = false;
  bool is_believed_ = true;
  std::size_t fixed_sent_ = 0;
  ConstraintPool::Cursor pool_sent_ = 0;
  std::deque<CubeReport> reports_;
  std::map<std::uint32_t, Cube> cubes_;  // by worker on its side, the last that was sent
  std::uint32_t next_worker_ = 0;        // the first whose cube the last update had no room for
};

}  // namespace ratchet::mpi
