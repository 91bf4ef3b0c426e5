#pragma once

#include <optional>
#include <vector>

#include "presolve/counter_tree.hpp"
#include "presolve/presolve_log.hpp"

namespace ratchet {

// Undoes the encodings of cardinality constraints by counters. With rows in their place, a swap is two flips, a
// subproblem is smaller, and cutting planes and the relaxation see the count.
class Counters {
 public:
  // Replaces the model by one with the same optimum. Returns nothing if it finds no counter that is worth it. The
  // model's proof, if it has one, is replaced too.
  static std::optional<Counters> recover(Model& model, std::shared_ptr<proof::ModelProof>& proof);

  // Gives the outputs that no other row holds the values that they stand for.
  Assignment pull_back(const Assignment& values) const;

  Lit push_forward(Lit lit) const { return renaming_(lit); }  // a constant for an output that is gone

 private:
  class Replacer;

  explicit Counters(Var variable_count) : renaming_(variable_count) {}

  Substitution renaming_;
  std::vector<CounterTree> trees_;  // their roots have only those outputs left
};

}  // namespace ratchet
