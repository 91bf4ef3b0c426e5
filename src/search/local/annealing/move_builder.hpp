#pragma once

#include <optional>

#include "model/definitions.hpp"
#include "model/general_integers.hpp"
#include "search/local/annealing/slack_table.hpp"
#include "support/random.hpp"
#include "support/stamp_set.hpp"

namespace ratchet::annealing {

// Finds flips of inputs that keep the rows which define nothing. After the first, each flip mends the violated row with
// the fewest ways to do so, by a literal that violates the fewest others. That makes a swap in an exactly-one group, a
// cardinality row or a knapsack, and a chain of ejections where such rows cross. A general integer moves as a whole:
// first by one or by a power of two, and to mend a row by just as much as that needs.
class MoveBuilder {
 public:
  MoveBuilder(const Model& model, const Definitions& definitions, const GeneralIntegers& integers, Random& random);

  void set(Lit lit);  // outside any move

  bool build(Var first);  // returns false if it gives up, and has then changed nothing
  void undo();            // the last move that was built

  const Assignment& values() const { return values_; }  // only the inputs have any
  std::span<const Var> flips() const { return flips_; }
  std::uint64_t ticks() const { return ticks_; }

 private:
  // A rise of a general integer, for which its lowest bit stands, or the flip that makes a literal true.
  struct Step {
    Lit literal;
    std::int64_t amount = 1;
  };

  void flip(Var var);
  std::int64_t room_to_rise(Lit lit) const;
  Step first_step(Var var);
  void take(Step step);
  std::optional<std::uint32_t> tightest_violated();
  std::optional<Step> best_mending(std::uint32_t violated);

  const Rows& rows_;
  const GeneralIntegers& integers_;
  std::vector<bool> moves_whole_;  // by variable: it is a bit of an integer none of whose bits is defined
  Random& random_;
  std::vector<RowId> entries_;
  SlackTable slacks_;
  std::vector<std::uint32_t> choices_;  // by linear index, about how many of its literals are false once it is violated
  std::vector<float> costs_;            // by literal, of making it true
  Assignment values_;
  std::vector<std::uint32_t> maybe_violated_;
  std::vector<Var> flips_;
  StampSet is_flipped_;
  bool thrifty_ = false;  // in this move, costs break ties
  std::uint64_t ticks_ = 0;
};

}  // namespace ratchet::annealing
