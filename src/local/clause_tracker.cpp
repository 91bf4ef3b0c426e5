#include "local/clause_tracker.hpp"

namespace ratchet::local {

void ClauseTracker::rebuild() {
  const Layout& layout = board_.layout;
  for (RowId row = 0; row < layout.rows().size(); ++row) {
    if (!layout.rows().is_clause(row) || layout.is_binary(row)) continue;
    RowState::Support support{0, 0};
    for (const Lit lit : layout.rows().literals(row)) {
      const auto holds = static_cast<std::uint32_t>(board_.values.holds(lit));
      support.count += holds;
      support.variables ^= holds * lit.var();
    }
    board_.rows[row].support = support;
    const Weight weight = board_.rows[row].weight;
    if (support.count == 0) board_.violations.insert(row, layout.side(row));
    layout.side(row) == kHard ? add_weight<kHard>(row, weight) : add_weight<kSoft>(row, weight);
  }
}

}  // namespace ratchet::local
