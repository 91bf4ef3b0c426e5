#include "local/clause_tracker.hpp"

namespace ratchet::local {

ClauseTracker::ClauseTracker(Board& board, std::span<const Weight> weights)
    : board_(board), weights_(weights), supports_(board.layout.rows().size()) {}

void ClauseTracker::rebuild() {
  const Layout& layout = board_.layout;
  for (RowId row = 0; row < layout.rows().size(); ++row) {
    if (!layout.rows().is_clause(row) || layout.is_binary(row)) continue;
    Support support;
    for (const Lit lit : layout.rows().literals(row)) {
      const std::uint32_t holds = board_.values.holds(lit) ? 1 : 0;
      support = {support.count + holds, support.variables ^ (holds * lit.var())};
    }
    supports_[row] = support;
    if (support.count == 0) board_.violations.insert(row, layout.side(row));
    add_weight(row, weights_[row]);
  }
}

void ClauseTracker::add_weight(RowId row, Weight amount) {
  const Side side = board_.layout.side(row);
  const Support support = supports_[row];
  if (support.count == 1) {
    board_.scores.add(support.variables, side, -amount);
  } else if (support.count == 0) {
    for (const Lit lit : counted(board_.layout.rows().literals(row))) board_.scores.add(lit.var(), side, amount);
  }
}

}  // namespace ratchet::local
