#include "local/binary_tracker.hpp"

#include <algorithm>

namespace ratchet::local {

BinaryTracker::BinaryTracker(Board& board) : board_(board), weights_(board.layout.binaries().all().size()) {}

void BinaryTracker::score(Lit lit, Lit other, Side side, Weight weight) {
  if (!board_.values.holds(other)) board_.scores.add(lit.var(), side, board_.values.holds(lit) ? -weight : weight);
}

void BinaryTracker::rebuild(std::span<const Weight> weights) {
  const Layout& layout = board_.layout;
  Weight* weight = weights_.data();
  for (std::uint32_t code = 0; code < 2 * layout.variable_count(); ++code) {
    const Lit lit = Lit::from_code(code);
    for (const auto [other, row] : layout.binaries()[code]) {
      *weight = weights[row];
      score(lit, other, layout.side(row), *weight++);
      const bool violated = !board_.values.holds(lit) && !board_.values.holds(other);
      if (violated && lit < other) board_.violations.insert(row, layout.side(row));
    }
  }
}

void BinaryTracker::add_weight(RowId row, Weight amount) {
  const Layout& layout = board_.layout;
  const std::span<const Lit> pair = layout.rows().literals(row);
  for (const std::size_t index : {0U, 1U}) {
    weights_[layout.binary_slots(row)[index]] += amount;
    score(pair[index], pair[1 - index], layout.side(row), amount);
  }
}

}  // namespace ratchet::local
