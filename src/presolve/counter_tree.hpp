#pragma once

#include <array>
#include <vector>

#include "model/model.hpp"

namespace ratchet {

// Clauses that count literals in unary: a totalizer (Bailleux and Boufkhad), or a sequential counter (Sinz), which is
// one that adds a leaf at a time. They may count the true leaves, which is side 0, the false ones, or both.
struct CounterTree {
  static constexpr std::array<std::size_t, 2> kSides{0, 1};

  struct Output {
    Lit literal;  // stands for "at least `count` leaves are true"
    std::int64_t count = 1;
    std::array<bool, 2> forced{};  // the clauses make it true if that is so, and false if not
  };

  struct Node {
    std::int64_t size = 1;                   // of its leaves
    std::array<std::int64_t, 2> most{1, 1};  // leaves that the clauses allow on each side
    std::array<bool, 2> bounds{};            // its own clauses set that limit
    std::array<std::size_t, 2> children{};
    std::vector<Output> outputs{};  // a leaf's is its literal
    std::vector<RowId> clauses{};   // those that tie them to the children's, in order

    bool is_leaf() const { return size == 1; }
    std::int64_t least(std::size_t side) const { return size - most.at(1 - side); }
    std::int64_t count_of(const Output& output, std::size_t side) const {
      return side == 0 ? output.count : size + 1 - output.count;
    }
  };

  std::vector<Lit> leaves_of(const Node& top) const;

  // That fewer than `count` of a node's leaves are on that side, unless the escape is true.
  Inequality fewer_than(const Node& node, std::size_t side, std::int64_t count, Lit escape) const;

  std::vector<Node> nodes;  // parents before their children
};

}  // namespace ratchet
