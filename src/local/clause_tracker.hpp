#pragma once

#include <span>
#include <vector>

#include "local/board.hpp"

namespace ratchet::local {

// Clauses of other than two literals. The count of true literals and the XOR of their variables give a clause's one
// critical variable without a scan.
class ClauseTracker {
 public:
  // `weights` is by row, and is read at every flip.
  ClauseTracker(Board& board, std::span<const Weight> weights);

  void rebuild();
  void add_weight(RowId row, Weight amount);

  std::uint32_t true_count(RowId row) const { return supports_[row].count; }

  void made_true(Lit lit) {
    const Layout& layout = board_.layout;
    const Var var = lit.var();
    for (const RowId row : counted(layout.clauses()[lit.code()])) {
      const Support before = supports_[row];
      supports_[row] = {before.count + 1, before.variables ^ var};
      if (before.count == 1) {
        board_.scores.raise(before.variables, layout.side(row), weights_[row]);
      } else if (before.count == 0) {
        satisfy(row);
      }
    }
    for (const RowId row : counted(layout.clauses()[(~lit).code()])) {
      const Support after = supports_[row] = {supports_[row].count - 1, supports_[row].variables ^ var};
      if (after.count == 1) {
        board_.scores.lower(after.variables, layout.side(row), weights_[row]);
      } else if (after.count == 0) {
        violate(row);
      }
    }
  }

 private:
  struct Support {
    std::uint32_t count = 0;
    Var variables = 0;
  };

  template <class Item>
  std::span<const Item> counted(std::span<const Item> items) {
    board_.ticks += items.size();
    return items;
  }

  void satisfy(RowId row) {
    const Side side = board_.layout.side(row);
    const Weight weight = weights_[row];
    for (const Lit lit : counted(board_.layout.rows().literals(row))) board_.scores.lower(lit.var(), side, weight);
    board_.violations.erase(row, side);
  }

  void violate(RowId row) {
    const Side side = board_.layout.side(row);
    const Weight weight = weights_[row];
    for (const Lit lit : counted(board_.layout.rows().literals(row))) board_.scores.raise(lit.var(), side, weight);
    board_.violations.insert(row, side);
  }

  Board& board_;
  std::span<const Weight> weights_;
  std::vector<Support> supports_;
};

}  // namespace ratchet::local
