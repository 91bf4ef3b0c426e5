#pragma once

#include <span>
#include <vector>

#include "lp/factorisation.hpp"
#include "lp/ratio_test.hpp"

namespace ratchet::lp {

// The dual simplex method with steepest-edge pricing (Forrest and Goldfarb), for programs in which every column and row
// has two finite bounds. Any basis is then dual feasible once each variable is at the bound that its reduced cost
// prefers. So bounds and rows may change at any time, it can stop after any iteration, and the duals always give a
// bound.
class DualSimplex {
 public:
  enum class Status { unfinished, optimal, infeasible, cut_off };

  struct Basis {
    std::vector<Index> variables;
    std::vector<double> values;
    std::vector<double> weights;
  };

  // The columns start between 0 and 1. Costs should differ by more than the tolerance, or it may stall.
  DualSimplex(std::vector<double> costs, double dual_tolerance);

  Index column_count() const { return static_cast<Index>(columns_.size()); }
  Index row_count() const { return static_cast<Index>(rows_.size()); }

  void add_row(Entries entries, double lower, double upper);
  void remove_rows(const std::vector<bool>& removed);  // which must be basic
  void set_bounds(Index column, double lower, double upper);

  Basis basis() const { return {basic_, values_, weights_}; }
  void restore(const Basis& basis);  // with the same rows

  // Goes on for about this many ticks, or until the objective passes the cutoff.
  Status solve(std::uint64_t ticks, double cutoff);

  double objective() const { return objective_; }
  std::span<const double> values() const { return std::span(values_).first(column_count()); }
  double lower(Index column) const { return lower_[column]; }
  double upper(Index column) const { return upper_[column]; }
  double reduced_cost(Index column) const;
  bool is_basic(Index column) const { return slots_[column] != kNoIndex; }
  bool is_basic_row(Index row) const { return is_basic(column_count() + row); }

  // These are by row, and positive for its lower bound.
  Entries duals() const;
  const Entries& ray() const { return inverse_row_; }  // after `infeasible`
  Entries tableau_multipliers(Index basic_column);     // the sum of rows in which it is the only basic variable
  double tableau_weight(Index basic_column) const { return weights_[slots_[basic_column]]; }  // their squared norm

  // The multipliers of these columns' bounds in that ray, likewise positive for the lower.
  Entries ray_by_column(std::span<const Index> columns) const;

  std::uint64_t ticks() const { return (work_ + factors_.work()) / 3; }
  std::uint64_t iterations() const { return iterations_; }

 private:
  void refactorise();
  void put_fixed_columns_to_sleep();
  void wake(Index column);
  void recompute_reduced_costs();
  void recompute_values();
  void add_column(Index variable, double factor);
  void move_nonbasic(Index variable, double value);
  void move_to_preferred_bound(Index variable);
  void move_basics();
  void set_basic_value(Index slot, double value);
  Index choose_leaving();
  void compute_pivot_row(Index slot, double direction);
  bool iterate(Index slot);
  void update_weights(Index slot, double pivot);

  std::vector<Entries> columns_;
  std::vector<Entries> rows_;    // without the columns that are asleep
  std::vector<bool> is_asleep_;  // by column: it is fixed, and its reduced cost is not kept up
  double dual_tolerance_;

  // By variable: first the columns, then each row's value.
  std::vector<double> costs_;
  std::vector<double> lower_;
  std::vector<double> upper_;
  std::vector<double> values_;
  std::vector<double> reduced_costs_;
  std::vector<Index> slots_;

  // By slot of the basis.
  std::vector<Index> basic_;
  std::vector<double> weights_;
  SparseVector violations_;

  Factorisation factors_;
  bool factorised_ = false;
  double objective_ = 0;
  RatioTest ratio_test_;
  SparseVector by_row_;  // between iterations, the columns of the moves that the basic variables have yet to follow
  SparseVector by_slot_;
  SparseVector by_variable_;
  Entries inverse_row_;  // these two have the sign of the dual step
  Entries pivot_row_;
  Entries pivot_column_;
  std::uint64_t work_ = 0;
  std::uint64_t iterations_ = 0;
};

}  // namespace ratchet::lp
