#pragma once

#include <span>
#include <vector>

#include "portfolio/incumbent.hpp"

namespace ratchet::incremental {

// How a model was changed, besides by new rows at its end.
struct Changes {
  std::vector<Var> renamed{};  // each variable's new number; empty if the old ones all keep theirs
  bool objective = false;
};

// The last solution and bound, and what is left of them after the model has changed.
class LastAnswer {
 public:
  void note(const Outcome& outcome, const Model& model, std::span<const Lit> sorted_assumptions);
  void follow(const Changes& changes);

  // Where no variable is new, this reads only the new rows.
  Outcome what_holds(const Model& model, std::span<const Lit> sorted_assumptions);

 private:
  void check_solution(const Model& model);

  std::shared_ptr<const Assignment> values_;  // once they are found to be no solution, none
  std::optional<Integer> cost_;               // none if the objective has changed
  RowId satisfied_rows_ = 0;
  std::optional<Integer> bound_;
  std::vector<Lit> bound_assumptions_;
};

}  // namespace ratchet::incremental
