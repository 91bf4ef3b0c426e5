#include "presolve/counter_proof.hpp"

#include <algorithm>

namespace ratchet {

CounterProof::CounterProof(const CounterTree& tree, const Rows& rows, PresolveLog& log)
    : tree_(tree), clauses_(rows), log_(log), writer_(log.writer()), rows_(tree.nodes.size()) {
  for (std::size_t index = tree.nodes.size(); index-- > 0;) {
    if (tree.nodes[index].is_leaf()) continue;
    for (const std::size_t side : CounterTree::kSides) derive_rows(index, side);
  }
}

proof::Id CounterProof::fewer_than(std::size_t node, std::size_t side, std::int64_t count) const {
  const auto found = rows_[node].at(side).find(count);
  return found != rows_[node].at(side).end() ? found->second : proof::kNoId;
}

void CounterProof::derive_rows(std::size_t index, std::size_t side) {
  const CounterTree::Node& node = tree_.nodes[index];
  std::map<std::int64_t, proof::Id>& rows = rows_[index].at(side);
  for (const CounterTree::Output& output : node.outputs) {
    const std::int64_t count = node.count_of(output, side);
    if (output.forced.at(side)) rows[count] = derive_row(node, side, count, output.literal ^ (side == 1));
  }
  const std::int64_t too_many = node.most.at(side) + 1;
  if (too_many <= node.size) rows[too_many] = derive_row(node, side, too_many, kFalse);
}

// They spare the checker a search. A node has only one bound on a side, which gets all its clauses.
std::vector<proof::Id> CounterProof::clauses_that_imply(const CounterTree::Node& node, Lit escape) const {
  std::vector<proof::Id> ids;
  for (const RowId row : node.clauses) {
    const std::span<const Lit> clause = clauses_.literals(row);
    if (escape == kFalse || std::ranges::find(clause, escape) != clause.end()) ids.push_back(log_.row(row));
  }
  return ids;
}

// If the row is violated, then for each i the left child has more than i or the right one the rest. With the clauses,
// propagation runs down these from the highest i to a conflict.
proof::Id CounterProof::derive_row(const CounterTree::Node& node, std::size_t side, std::int64_t count, Lit escape) {
  const auto [left, right] = node.children;
  const std::int64_t lowest = std::max(tree_.nodes[left].least(side), count - 1 - tree_.nodes[right].most.at(side));
  const std::int64_t highest = std::min(tree_.nodes[left].most.at(side), count - 1 - tree_.nodes[right].least(side));
  std::vector<proof::Id> splits;
  for (std::int64_t taken = lowest; taken <= highest; ++taken)
    splits.push_back(writer_.add_up({fewer_than(left, side, taken + 1), fewer_than(right, side, count - taken)}));
  const proof::Id row =
      writer_.by_contradiction(tree_.fewer_than(node, side, count, escape), splits, clauses_that_imply(node, escape));
  for (const proof::Id split : splits) writer_.remove(split);
  return row;
}

}  // namespace ratchet
