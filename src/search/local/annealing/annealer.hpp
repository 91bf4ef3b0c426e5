#pragma once

#include <optional>

#include "search/local/annealing/backtrace.hpp"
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
  Annealer(const SharedModel& model, const Circuit& circuit, std::uint64_t seed);
  Annealer(const Annealer&) = delete;
  Annealer& operator=(const Annealer&) = delete;

  const GateNetwork& network() const { return network_; }
  std::size_t movable_count() const { return movable_.size(); }
  std::size_t product_count() const { return gains_ ? gains_->product_count() : 0; }

  // Begins to cool over a budget of ticks from the inputs of a solution. The temperature is relative to the typical
  // rise in cost. Returns false if the values that those inputs give the gates violate a kept row.
  bool start(const Assignment& solution, double temperature, std::uint64_t budget);
  void forget_failures();  // for a start that has little in common with the last
  bool cold() const { return ticks() >= end_; }

  // Returns the best solution that it passed, if that costs less than `to_beat`, which is without the offset.
  std::optional<Assignment> run(std::uint64_t budget, std::int64_t to_beat);

  std::uint64_t ticks() const { return network_.ticks() + builder_.ticks() + (gains_ ? gains_->ticks() : 0); }
  std::uint64_t moves() const { return moves_; }

 private:
  std::int64_t cost() const { return gains_ ? gains_->cost() : network_.cost(); }
  std::optional<std::int64_t> try_move();  // returns the rise in cost, unless it has given up and undone the move
  void carry_flips(std::size_t first);
  void end_move(bool accepted);
  void note_rise(std::int64_t rise);
  void note_effort(std::size_t input, bool mended, double ticks);
  bool accepts(double rise);
  std::size_t pick_input();
  bool move();

  Random random_;
  GateNetwork network_;
  std::optional<ProductGains> gains_;  // with these, the network only completes solutions
  MoveBuilder builder_;
  std::optional<Backtrace> backtrace_;  // if there are rows to keep
  Penalty penalty_;
  std::vector<Var> movable_;          // inputs
  std::vector<float> last_rises_;     // by input, of the last move from it if that was refused
  std::vector<float> retry_chances_;  // by input, if that rise was far too high
  double typical_ticks_ = 0;          // of a move that is carried out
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
