#pragma once

#include <optional>
#include <tuple>

#include "presolve/counter_tree.hpp"
#include "support/stamp_set.hpp"

namespace ratchet {

// Checks exactly whether clauses add up the counts of two nodes. Each must say "if one child has i leaves on a side and
// the other j, then the parent has i + j, or there is no solution". For the least such sum of each output, all
// ways to split it must have a clause.
class CounterMerge {
 public:
  using Node = CounterTree::Node;

  explicit CounterMerge(const Model& model)
      : rows_(model.rows), is_placed_(model.variable_count), places_(model.variable_count) {}

  // The parent, but for the numbers of its children.
  std::optional<Node> operator()(const Node& left, const Node& right, std::vector<RowId> clauses);

 private:
  static constexpr std::uint32_t kParent = 2;

  struct Place {
    std::uint32_t node = 0;
    std::uint32_t output = 0;
  };
  struct Rule {
    std::size_t side = 0;
    std::int64_t sum = 0;
    std::uint32_t head = 0;  // the code of a literal, or of kFalse
    std::int64_t from_left = 0;

    bool operator==(const Rule&) const = default;
    auto key() const { return std::tuple(side, sum, head, from_left); }
  };
  struct Claim {  // that a node has so many leaves on a side
    std::size_t side = 0;
    std::int64_t count = 0;
  };

  const Node& node(std::uint32_t index) const { return index == kParent ? parent_ : *children_.at(index); }
  Claim claim_of(Lit lit) const;
  bool place_children();
  bool read_rule(std::span<const Lit> clause);
  bool orders_outputs(std::span<const Lit> clause) const;
  bool cover_all_splits(std::span<const Rule> rules) const;
  bool apply(std::span<const Rule> rules);

  const Rows& rows_;
  StampSet is_placed_;
  std::vector<Place> places_;  // by variable
  std::array<const Node*, 2> children_{};
  Node parent_;
  std::vector<Rule> rules_;
};

}  // namespace ratchet
