#include "presolve/counter_merge.hpp"

#include <algorithm>

namespace ratchet {

std::optional<CounterMerge::Node> CounterMerge::operator()(const Node& left, const Node& right,
                                                           std::vector<RowId> clauses) {
  std::ranges::sort(clauses);
  clauses.erase(std::unique(clauses.begin(), clauses.end()), clauses.end());
  children_ = {&left, &right};
  parent_ = {.size = left.size + right.size, .most = {left.most[0] + right.most[0], left.most[1] + right.most[1]}};
  rules_.clear();
  if (!place_children()) return std::nullopt;
  const auto is_read = [&](RowId row) { return orders_outputs(rows_.literals(row)) || read_rule(rows_.literals(row)); };
  if (!std::ranges::all_of(clauses, is_read)) return std::nullopt;
  parent_.clauses = std::move(clauses);
  std::ranges::sort(rules_, {}, &Rule::key);
  rules_.erase(std::unique(rules_.begin(), rules_.end()), rules_.end());
  for (auto first = rules_.begin(), last = first; first != rules_.end(); first = last) {
    last = std::find_if(first, rules_.end(), [&](const Rule& rule) {
      return rule.side != first->side || rule.sum != first->sum || rule.head != first->head;
    });
    if (!apply({first, last})) return std::nullopt;
  }
  return std::move(parent_);
}

bool CounterMerge::place_children() {
  is_placed_.clear();
  for (const std::uint32_t child : {0U, 1U}) {
    for (std::uint32_t output = 0; output < node(child).outputs.size(); ++output) {
      const Var var = node(child).outputs[output].literal.var();
      if (!is_placed_.insert(var)) return false;
      places_[var] = {child, output};
    }
  }
  return true;
}

CounterMerge::Claim CounterMerge::claim_of(Lit lit) const {
  const auto [owner, index] = places_[lit.var()];
  const CounterTree::Output& output = node(owner).outputs[index];
  const std::size_t side = lit == output.literal ? 0 : 1;
  return {side, node(owner).count_of(output, side)};
}

// Such a clause says that a count implies a lower one, which is so.
bool CounterMerge::orders_outputs(std::span<const Lit> clause) const {
  if (clause.size() != 2 || !is_placed_.contains(clause[0].var()) || !is_placed_.contains(clause[1].var()) ||
      places_[clause[0].var()].node != places_[clause[1].var()].node) {
    return false;
  }
  const Claim higher = claim_of(~clause[0]);
  const Claim lower = claim_of(clause[1]);
  return higher.side == lower.side && higher.count >= lower.count;
}

// A child that the clause does not name counts with the least that it can have.
bool CounterMerge::read_rule(std::span<const Lit> clause) {
  std::array<std::optional<std::int64_t>, 2> counts;
  std::optional<std::size_t> side;
  Lit head = kFalse;
  for (const Lit lit : clause) {
    const auto [child, output] = places_[lit.var()];
    if (!is_placed_.contains(lit.var())) {
      if (std::exchange(head, lit) != kFalse) return false;
      continue;
    }
    const Claim premise = claim_of(~lit);
    if (counts.at(child) || side.value_or(premise.side) != premise.side ||
        !node(child).outputs[output].forced.at(premise.side)) {
      return false;
    }
    counts.at(child) = premise.count;
    side = premise.side;
  }
  if (!side) return false;
  const std::int64_t from_left = counts[0].value_or(node(0).least(*side));
  rules_.push_back({*side, from_left + counts[1].value_or(node(1).least(*side)), head.code(), from_left});
  return true;
}

bool CounterMerge::cover_all_splits(std::span<const Rule> rules) const {
  const auto [side, sum, head, first_from_left] = rules.front();
  const std::int64_t lowest = std::max(node(0).least(side), sum - node(1).most.at(side));
  const std::int64_t highest = std::min(node(0).most.at(side), sum - node(1).least(side));
  return first_from_left == lowest && rules.back().from_left == highest && std::ssize(rules) == highest - lowest + 1;
}

// The rules for one side, sum and head. They come by rising sum, and those after a head's first say nothing new.
bool CounterMerge::apply(std::span<const Rule> rules) {
  const auto [side, sum, code, first_from_left] = rules.front();
  const Lit head = Lit::from_code(code);
  if (head == kFalse) {
    if (sum > parent_.most.at(side)) return true;
    parent_.most.at(side) = sum - 1;
    parent_.bounds.at(side) = true;
    return cover_all_splits(rules);
  }
  if (is_placed_.insert(head.var())) {
    places_[head.var()] = {kParent, static_cast<std::uint32_t>(parent_.outputs.size())};
    parent_.outputs.push_back({head ^ (side == 1), side == 0 ? sum : parent_.size + 1 - sum});
  }
  const Claim claim = claim_of(head);
  if (claim.side != side) return false;
  const bool was_forced = std::exchange(parent_.outputs[places_[head.var()].output].forced.at(side), true);
  return was_forced || (claim.count == sum && cover_all_splits(rules));
}

}  // namespace ratchet
