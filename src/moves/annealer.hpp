#pragma once

#include <optional>

#include "moves/network.hpp"
#include "support/marks.hpp"
#include "support/random.hpp"

namespace ratchet::moves {

// Simulated annealing (Kirkpatrick, Gelatt and Vecchi) that never leaves the solutions. A move flips an input, and then
// one more for each row that is violated, which makes it a swap in an exactly-one group, a cardinality row or a
// knapsack. It carries the defined variables along.
class Annealer {
 public:
  Annealer(const Model& model, std::uint64_t seed);

  const Network& network() const { return network_; }

  // Begins to cool over `ticks` from the inputs of a solution. Heat is the temperature over the typical rise in cost.
  void start(const Assignment& solution, double heat, std::uint64_t ticks);
  bool cold() const { return network_.ticks() >= end_; }

  // Returns the best solution that it passed, if that costs less than `to_beat`, which is without the offset.
  std::optional<Assignment> run(std::uint64_t ticks, std::int64_t to_beat);

  std::uint64_t moves() const { return moves_; }

 private:
  bool repair();
  bool accepts(std::int64_t rise);
  bool move();

  const Rows& rows_;
  Network network_;
  Random random_;
  Marks flipped_;
  double first_heat_ = 0;
  double heat_ = 0;
  double mean_log_rise_ = 0;
  std::uint64_t rises_ = 0;
  std::uint64_t begin_ = 0;
  std::uint64_t end_ = 0;
  std::uint64_t moves_ = 0;
};

}  // namespace ratchet::moves
