#pragma once

#include <span>
#include <vector>

#include "cdcl/trail.hpp"
#include "model/model.hpp"
#include "support/flat_lists.hpp"
#include "support/stamp_set.hpp"

namespace ratchet {

// The rows in which each variable occurs.
FlatLists<RowId> list_rows_by_variable(const Model& model);

// What is left of a model when all but some variables keep given values.
struct Subproblem {
  Model model;
  std::vector<Var> variables;  // of the whole, for each of its own

  Assignment restrict(const Assignment& whole) const;
  void write_to(Assignment& whole, const Assignment& values) const;
};

// Cuts subproblems out of a model, in time by the rows that their variables occur in.
class SubproblemExtractor {
 public:
  SubproblemExtractor(const Model& model, const FlatLists<RowId>& rows_of);

  // The open variables that the seeds reach through rows which the trail does not satisfy, the nearest first, until
  // they have `most_occurrences`.
  std::vector<Var> reach(std::span<const Var> seeds, const cdcl::Trail& trail, std::size_t most_occurrences);

  // Its costs are those of the whole. `cost` is the objective's value under `values`, which need not be a solution.
  Subproblem extract(std::vector<Var> variables, const Assignment& values, const Integer& cost);

  std::uint64_t ticks() const { return ticks_; }

 private:
  bool settled(const Row& row, const cdcl::Trail& trail);
  void add_rest_of(const Row& row, const Assignment& values, Rows& rows);
  Lit renamed(Lit lit) const { return Lit(new_names_[lit.var()], lit.negated()); }

  const Model& model_;
  const FlatLists<RowId>& rows_of_;
  std::vector<const Term*> term_of_;
  StampSet inside_;
  StampSet rows_seen_;
  std::vector<Var> new_names_;
  Normaliser normaliser_;
  std::vector<Lit> clause_;
  Inequality inequality_;
  std::uint64_t ticks_ = 0;
};

}  // namespace ratchet
