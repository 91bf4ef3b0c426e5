#pragma once

#include "presolve/counter_tree.hpp"

namespace ratchet {

bool may_have_counters(const Model& model);  // by one pass over it

// The largest first. Each tree's clauses are all that hold an output below its root, and are in no other tree. They
// hold exactly if each node keeps its bounds, once the outputs have the values that they stand for.
std::vector<CounterTree> find_counter_trees(const Model& model);

}  // namespace ratchet
