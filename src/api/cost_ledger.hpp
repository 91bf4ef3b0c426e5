#pragma once

#include <vector>

#include "problem/editor.hpp"

namespace ratchet {

// The parts of a solver's cost that can be taken back: the objective, and the weight of each soft group.
class CostLedger {
 public:
  CostLedger() = default;
  explicit CostLedger(const Instance& loaded) : objective_(loaded.model.objective), unit_(loaded.units.unit) {}

  void follow(std::span<const Var> renamed);

  void add_to_objective(Editor& editor, Term term);  // which counts in the editor's units
  void take_back_objective(Editor& editor);

  // The sum of the terms is 1 where the group is violated, and 0 elsewhere. It has no weight yet.
  std::size_t add_group(std::vector<Term> violation);
  std::size_t group_count() const { return groups_.size(); }
  void set_weight(Editor& editor, std::size_t group, const Fraction& weight);
  std::vector<std::size_t> violated_groups(const Assignment& values) const;

 private:
  struct Group {
    Objective violation;
    Fraction weight{};
  };

  void follow_unit(const Editor& editor);

  Objective objective_;
  Fraction unit_{1};
  std::size_t merged_terms_ = 0;
  std::vector<Group> groups_;
};

}  // namespace ratchet
