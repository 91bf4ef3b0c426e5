#include "local/clause_tracker.hpp"

namespace ratchet::local {

void ClauseTracker::rebuild() {
  constexpr RowId kLookAhead = 32;
  const Layout& layout = board_.layout;
  const Rows& rows = layout.rows();
  const auto tracked = [&](RowId row) { return row < rows.size() && rows.is_clause(row) && !layout.is_binary(row); };
  for (RowId row = 0; row < rows.size(); ++row) {
    if (!tracked(row)) continue;
    board_.values.expect(rows.literals_ahead_of(row));
    count_true_literals(row);
  }
  for (RowId row = 0; row < rows.size(); ++row) {
    if (!tracked(row)) continue;
    if (const RowId later = row + kLookAhead; tracked(later) && true_count(later) == 1) {
      board_.scores.expect(board_.rows[later].true_variables());
    }
    if (true_count(row) == 0) board_.violations.insert(row, layout.side(row));
    const Weight weight = board_.rows[row].weight;
    layout.side(row) == kHard ? add_weight<kHard>(row, weight) : add_weight<kSoft>(row, weight);
  }
}

void ClauseTracker::count_true_literals(RowId row) {
  RowState state{.weight = board_.rows[row].weight};
  for (const Lit lit : board_.layout.rows().literals(row)) {
    const auto holds = static_cast<std::uint32_t>(board_.values.holds(lit));
    state.true_count() += holds;
    state.true_variables() ^= holds * lit.var();
  }
  board_.rows[row] = state;
}

}  // namespace ratchet::local
