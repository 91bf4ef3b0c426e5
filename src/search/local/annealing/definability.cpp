#include "search/local/annealing/definability.hpp"

#include <algorithm>
#include <numeric>

namespace ratchet::annealing {

DefinabilityTest::DefinabilityTest(const Rows& rows, std::size_t literal_codes)
    : rows_(rows), seen_(literal_codes), node_of_(literal_codes), is_false_(literal_codes, false) {}

std::uint32_t DefinabilityTest::root_of(std::uint32_t node) {
  while (parents_[node] != node) node = parents_[node] = parents_[parents_[node]];
  return node;
}

void DefinabilityTest::join(RowId row, bool is_of_many) {
  std::uint32_t first = kNoRow;
  ticks_ += 4 + rows_.literals(row).size();
  for (const Lit lit : rows_.literals(row)) {
    const std::uint32_t code = (lit ^ is_of_many).code();
    if (!seen_.contains(code)) continue;
    std::uint32_t& node = node_of_[code];
    if (node == kNoRow && is_of_many) node = parents_.emplace_back(parents_.size());
    if (node == kNoRow) continue;
    if (first == kNoRow) first = node;
    parents_[root_of(node)] = root_of(first);
  }
  if (first != kNoRow) grouped_.emplace_back(first, row);
}

// A gate's clauses for one value contradict those for the other in a second variable too, while those of its users
// mostly do not. So the clauses are grouped by such clashes, and one that has none is left out.
void DefinabilityTest::group_by_clashes(Var var, std::span<const RowId> few, std::span<const RowId> many) {
  seen_.clear();
  parents_.clear();
  grouped_.clear();
  for (const RowId row : few) {
    for (const Lit lit : rows_.literals(row)) {
      if (lit.var() != var && seen_.insert(lit.code())) node_of_[lit.code()] = kNoRow;
    }
  }
  for (const RowId row : many) join(row, true);
  for (const RowId row : few) join(row, false);
  for (auto& [node, row] : grouped_) node = root_of(node);
  std::ranges::sort(grouped_);
}

void DefinabilityTest::falsify(Lit lit) {
  is_false_[lit.code()] = true;
  falsified_.push_back(lit);
}

void DefinabilityTest::undo_to(std::size_t size) {
  for (; falsified_.size() > size; falsified_.pop_back()) is_false_[falsified_.back().code()] = false;
}

// The procedure of Davis, Logemann and Loveland, which gives up when it has no split left.
bool DefinabilityTest::is_refutable(std::span<const RowId> group) {
  Lit split = kFalse;
  for (std::size_t known = 0; std::exchange(known, falsified_.size()) != falsified_.size();) {
    split = kFalse;
    for (const RowId row : group) {
      const std::span<const Lit> clause = rows_.literals(row);
      ticks_ += 2 * clause.size();
      if (std::ranges::any_of(clause, [&](Lit lit) { return !is_false(lit) && is_false(~lit); })) continue;
      const auto is_open = [&](Lit lit) { return !is_false(lit); };
      const auto open = std::ranges::find_if(clause, is_open);
      if (open == clause.end()) return true;
      split = *open;
      if (std::none_of(open + 1, clause.end(), is_open)) falsify(~*open);
    }
  }
  if (split == kFalse || splits_left_ == 0) return false;
  --splits_left_;
  const std::size_t size = falsified_.size();
  falsify(split);
  if (!is_refutable(group)) return false;
  undo_to(size);
  falsify(~split);
  return is_refutable(group);
}

Definability DefinabilityTest::test_group(Var var, std::span<const RowId> group) {
  constexpr std::uint32_t kMostSplits = 32;
  falsify(Lit(var));
  falsify(~Lit(var));
  for (const Lit lit : rows_.literals(group.front())) {
    const auto has_it = [&](RowId row) { return std::ranges::count(rows_.literals(row), lit) > 0; };
    if (lit.var() != var && std::ranges::all_of(group, has_it)) falsify(lit);
  }
  const std::ptrdiff_t shared_end = std::ssize(falsified_);
  splits_left_ = kMostSplits;
  Definability found = Definability::none;
  if (is_refutable(group)) {
    gate_.assign(group.begin(), group.end());
    guards_.assign(falsified_.begin() + 2, falsified_.begin() + shared_end);
    found = guards_.empty() ? Definability::total : Definability::guarded;
  }
  undo_to(0);
  return found;
}

Definability DefinabilityTest::test(Var var, std::span<const RowId> positive, std::span<const RowId> negative) {
  constexpr std::size_t kMostClauses = 200;  // of a gate
  if (positive.empty() || negative.empty()) return Definability::none;
  if (positive.size() > negative.size()) std::swap(positive, negative);
  group_by_clashes(var, positive, negative);
  Definability best = Definability::none;
  for (auto next = grouped_.begin(); next != grouped_.end() && best != Definability::total;) {
    group_.clear();
    for (const std::uint32_t node = next->first; next != grouped_.end() && next->first == node; ++next)
      group_.push_back(next->second);
    if (group_.size() <= kMostClauses) best = std::max(best, test_group(var, group_));
  }
  return best;
}

}  // namespace ratchet::annealing
