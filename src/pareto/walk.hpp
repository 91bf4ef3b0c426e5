#pragma once

#include "pareto/archive.hpp"
#include "problem/objectives.hpp"
#include "search/local/annealing/gate_network.hpp"
#include "search/local/annealing/move_builder.hpp"

namespace ratchet::pareto {

// Pareto local search (Paquete, Chiarandini and Stützle) with the moves of annealing. It tries the neighbours of a
// member, and adds those that the archive does not cover. It moves on where a weighted sum falls, and every other time
// also where that rises a little.
class Walk {
 public:
  static constexpr const char* kName = "pareto-walk";

  // The model's objective must be the sum of the objectives. All must outlive it.
  static bool suits(const Model& model, std::span<const Objective> objectives);
  Walk(const Model& model, std::span<const Objective> objectives, Archive& archive, std::uint64_t seed);

  double run(std::uint64_t ticks);  // returns the sum of the squares of what Archive::add() gave

  std::uint64_t ticks() const { return ticks_ + network_.ticks() + builder_.ticks(); }

 private:
  struct Cost {
    std::uint32_t objective = 0;
    std::int64_t of_true = 0;
  };

  void begin();
  double move();
  double add_to_archive();

  const Model& model_;
  std::span<const Objective> objectives_;
  Archive& archive_;
  Random random_;
  Definitions definitions_{model_};
  GeneralIntegers integers_{model_};
  annealing::GateNetwork network_{model_, definitions_};
  annealing::MoveBuilder builder_{model_, definitions_, integers_, random_};
  FlatLists<Cost> costs_;  // by variable
  std::size_t most_members_;
  Point here_;
  Point next_;
  std::vector<double> weights_;  // of this walk
  double height_ = 0;            // of the weighted sum over its least on this walk
  double typical_rise_ = 0;
  double tolerance_ = 0;  // for that height, in typical rises
  std::uint64_t moves_left_ = 0;
  std::uint64_t ticks_ = 0;
};

}  // namespace ratchet::pareto
