#pragma once

#include <optional>

#include "search/local/annealing/gate_network.hpp"
#include "search/local/annealing/move_builder.hpp"
#include "search/local/annealing/penalty.hpp"
#include "search/local/annealing/product_gains.hpp"
#include "shared/shared_model.hpp"

namespace ratchet::annealing {

// Simulated annealing (Kirkpatrick, Gelatt and Vecchi) that violates no row but the checked ones. A move flips a few
// inputs, and carries the defined variables along. Where those are just products, their gains price the move instead.
class Annealer {
 public:
  Annealer(const SharedModel& model, std::uint64_t seed) : Annealer(model, model.definitions(), seed) {}
  Annealer(const Annealer&) = delete;
  Annealer& operator=(const Annealer&) = delete;

  const GateNetwork& network() const { return network_; }
  std::size_t product_count() const { return gains_ ? gains_->product_count() : 0; }

  // Begins to cool over a budget of ticks from the inputs of a solution. The temperature is relative to the typical
  // rise in cost.
  void start(const Assignment& solution, double temperature, std::uint64_t budget);
  bool cold() const { return ticks() >= end_; }

  // Returns the best solution that it passed, if that costs less than `to_beat`, which is without the offset.
  std::optional<Assignment> run(std::uint64_t budget, std::int64_t to_beat);

  std::uint64_t ticks() const { return network_.ticks() + builder_.ticks() + (gains_ ? gains_->ticks() : 0); }
  std::uint64_t moves() const { return moves_; }

 private:
  Annealer(const SharedModel& model, const Definitions& definitions, std::uint64_t seed)
      : random_(seed),
        network_(model.model(), definitions),
        gains_(ProductGains::of(model.model(), definitions)),
        builder_(model.model(), definitions, model.integers(), random_),
        last_rises_(network_.inputs().size(), 0) {}

  std::int64_t cost() const { return gains_ ? gains_->cost() : network_.cost(); }
  std::int64_t try_move();
  void end_move(bool accepted);
  void note_rise(std::int64_t rise);
  bool accepts(double rise);
  std::size_t pick_input();
  bool move();

  Random random_;
  GateNetwork network_;
  std::optional<ProductGains> gains_;  // with these, the network only completes solutions
  MoveBuilder builder_;
  Penalty penalty_;
  std::vector<float> last_rises_;  // by input, of the last move from it if that was refused
  double first_temperature_ = 0;
  double temperature_ = 0;
  double mean_log_rise_ = 0;
  double typical_rise_ = 1;  // the exponential of that mean
  std::uint64_t rises_ = 0;
  std::uint64_t begin_ = 0;
  std::uint64_t end_ = 0;
  std::uint64_t moves_ = 0;
};

}  // namespace ratchet::annealing
