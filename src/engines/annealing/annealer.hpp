#pragma once

#include <optional>

#include "engines/annealing/gate_network.hpp"
#include "support/random.hpp"
#include "support/stamp_set.hpp"

namespace ratchet::annealing {

// Simulated annealing (Kirkpatrick, Gelatt and Vecchi) that never leaves the solutions. A move flips an input, and then
// one more for each row that is violated, which makes it a swap in an exactly-one group, a cardinality row or a
// knapsack. It carries the defined variables along.
class Annealer {
 public:
  Annealer(const Model& model, std::uint64_t seed);

  const GateNetwork& network() const { return network_; }

  // Begins to cool over `ticks` from the inputs of a solution. The temperature is relative to the typical rise in cost.
  void start(const Assignment& solution, double temperature, std::uint64_t ticks);
  bool cold() const { return network_.ticks() >= end_; }

  // Returns the best solution that it passed, if that costs less than `to_beat`, which is without the offset.
  std::optional<Assignment> run(std::uint64_t ticks, std::int64_t to_beat);

  std::uint64_t moves() const { return moves_; }

 private:
  bool repair();
  bool accepts(std::int64_t rise);
  bool move();

  const Rows& rows_;
  GateNetwork network_;
  Random random_;
  StampSet flipped_;
  double first_temperature_ = 0;
  double temperature_ = 0;
  double mean_log_rise_ = 0;
  std::uint64_t rises_ = 0;
  std::uint64_t begin_ = 0;
  std::uint64_t end_ = 0;
  std::uint64_t moves_ = 0;
};

}  // namespace ratchet::annealing
