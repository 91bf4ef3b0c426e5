#pragma once

#include <array>
#include <span>
#include <vector>

#include "local/board.hpp"

namespace ratchet::local {

// Clauses of two literals need no counter: the other literal's value says all. Their weights are stored twice, in the
// order of the occurrence lists, so that a flip streams through memory instead of visiting each clause.
class BinaryTracker {
 public:
  explicit BinaryTracker(Board& board);

  void rebuild(std::span<const Weight> weights);
  void add_weight(RowId row, Weight amount);

  void made_true(Lit lit) {
    visit<true>(lit);
    visit<false>(~lit);
  }

 private:
  template <bool kNowTrue>
  void visit(Lit lit) {
    const auto occurrences = board_.layout.binaries()[lit.code()];
    const Weight* weight = weights_.data() + board_.layout.binaries().start(lit.code());
    const RowId hard_count = board_.layout.hard_count();
    board_.ticks += occurrences.size();
    for (const auto [other, row] : occurrences) {
      const Side side = row < hard_count ? kHard : kSoft;
      const bool other_holds = board_.values.holds(other);
      if (other_holds == kNowTrue) {
        board_.scores.raise(other.var(), side, *weight++);
      } else {
        board_.scores.lower(other.var(), side, *weight++);
      }
      if (other_holds) continue;
      board_.ticks += 2;
      kNowTrue ? board_.violations.erase(row, side) : board_.violations.insert(row, side);
    }
  }

  void score(Lit lit, Lit other, Side side, Weight weight);

  Board& board_;
  std::vector<Weight> weights_;
};

}  // namespace ratchet::local
