#pragma once

#include <map>

#include "presolve/counter_tree.hpp"
#include "presolve/presolve_log.hpp"

namespace ratchet {

// Derives from a counter's clauses, node by node, that each output follows from its leaves, and that each bound holds.
class CounterProof {
 public:
  CounterProof(const CounterTree& tree, const Rows& rows, PresolveLog& log);

  // The row of CounterTree::fewer_than, with the output as its escape if the node has one. It may have no number if the
  // node cannot have so many, or is a leaf.
  proof::Id fewer_than(std::size_t node, std::size_t side, std::int64_t count) const;

 private:
  void derive_rows(std::size_t index, std::size_t side);
  proof::Id derive_row(const CounterTree::Node& node, std::size_t side, std::int64_t count, Lit escape);
  std::vector<proof::Id> clauses_that_imply(const CounterTree::Node& node, Lit escape) const;

  const CounterTree& tree_;
  const Rows& clauses_;
  const PresolveLog& log_;
  proof::Writer& writer_;
  std::vector<std::array<std::map<std::int64_t, proof::Id>, 2>> rows_;  // by node, side and count
};

}  // namespace ratchet
