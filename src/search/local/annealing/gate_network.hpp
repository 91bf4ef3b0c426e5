#pragma once

#include <span>
#include <vector>

#include "model/definitions.hpp"
#include "search/local/annealing/slack_table.hpp"

namespace ratchet::annealing {

// An assignment in which a flip of an input carries the variables that it defines (see Definitions), at a cost by what
// changes. Of the rows that define nothing, it follows the checked ones; the rest hold inputs only.
class GateNetwork {
 public:
  static bool fits(const Model& model);  // its numbers must be those of a machine word

  GateNetwork(const Model& model, const Definitions& definitions);

  std::span<const Var> inputs() const { return inputs_; }
  const Assignment& values() const { return values_; }
  std::int64_t cost() const { return cost_; }  // without the offset
  double violation();                          // of the checked rows, each in units of its mean coefficient

  void flip_input(Var var);
  void carry();                                              // brings the defined variables up to date
  void carry_to(const Assignment& values);                   // flips the inputs that differ from these first
  std::span<const Var> changed() const { return changed_; }  // since the last commit, once for each flip
  void commit() { changed_.clear(); }
  void undo();  // to the last commit, which must have come after carry()

  std::uint64_t ticks() const { return ticks_; }
  void charge(std::uint64_t ticks) { ticks_ += ticks; }

 private:
  struct Node {
    std::int64_t cost = 0;     // of being true
    std::uint32_t askers = 0;  // its rows that need its head
    std::uint32_t depth = 0;   // above all that it depends on; 0 for an input
    Lit head;
    bool due = false;
  };

  GateNetwork(const Model& model, const Definitions& definitions, std::span<const RowId> entries);
  void measure_depths(const Model& model, const Definitions& definitions);
  void note_crossing(std::uint32_t entry, bool violated);
  void flip(Var var);

  Assignment values_;
  std::vector<Node> nodes_;
  std::vector<Lit> heads_;      // by entry of the slacks; the checked rows come last
  std::vector<double> scales_;  // of those
  SlackTable slacks_;
  std::vector<Var> inputs_;
  std::vector<std::vector<Var>> due_;  // by depth
  std::uint32_t due_count_ = 0;
  std::uint32_t least_due_ = 0;
  std::vector<Var> changed_;
  std::int64_t cost_ = 0;
  std::uint64_t ticks_ = 0;
};

}  // namespace ratchet::annealing
