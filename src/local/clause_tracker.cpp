#include "local/clause_tracker.hpp"

namespace ratchet::local {

void ClauseTracker::rebuild() {
  const Layout& layout = board_.layout;
  for (RowId row = 0; row < layout.rows().size(); ++row) {
    if (!layout.rows().is_clause(row) || layout.is_binary(row)) continue;
    RowState state{.weight = board_.rows[row].weight};
    for (const Lit lit : layout.rows().literals(row)) {
      const auto holds = static_cast<std::uint32_t>(board_.values.holds(lit));
      state.true_count() += holds;
      state.true_variables() ^= holds * lit.var();
    }
    board_.rows[row] = state;
    if (state.true_count() == 0) board_.violations.insert(row, layout.side(row));
    layout.side(row) == kHard ? add_weight<kHard>(row, state.weight) : add_weight<kSoft>(row, state.weight);
  }
}

}  // namespace ratchet::local
