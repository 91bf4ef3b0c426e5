#pragma once

#include <span>
#include <vector>

#include "lp/elimination.hpp"

namespace ratchet::lp {

// The LU factors of a basis, kept up to date by Forrest and Tomlin's method. A basis has a column in each of its
// slots. Inside, rows and slots are both known by the position of their pivot, and each update takes a new position.
class Factorisation {
 public:
  static constexpr Index kMostUpdates = 200;

  struct Replacement {
    Index slot;
    Index row;
  };

  // A column of a logical variable is -1 in its row. `variables` has a structural one's number or, past those, a row's.
  // If they are dependent, it factorises with the logical variables of some rows instead, and returns those.
  std::vector<Replacement> factorise(std::span<const Entries> columns, std::span<const Index> variables);

  // These empty their first argument, and add the solution to the second.
  void solve(SparseVector& by_row, SparseVector& by_slot) { solve(by_row, by_slot, nullptr); }
  void solve_transposed(SparseVector& by_slot, SparseVector& by_row);

  // The two solves of a pivot, which keep what `update` needs.
  void inverse_row(Index slot, SparseVector& by_row);
  void solve_entering(SparseVector& by_row, SparseVector& by_slot) { solve(by_row, by_slot, &spike_); }

  // Puts the entering column into the slot. Returns false if the factors are now too long or too inexact to go on with.
  bool update(Index slot, double pivot);

  std::size_t updates() const { return etas_.size(); }
  std::uint64_t work() const { return work_; }  // about the entries that it has met

 private:
  // It moves a position's value to the next new position, plus a combination of others.
  struct RowEta {
    Index from;
    Entries combination;
  };

  void place(Index row, Index slot, double diagonal);
  void place_structurals(std::span<const Entries> columns, std::span<const Index> variables);
  void take_factors(Index first_position);
  void solve(SparseVector& by_row, SparseVector& by_slot, Entries* spike);
  void finish_transposed(SparseVector& by_row, Entries* partial);

  Index size_ = 0;
  Elimination elimination_;
  std::vector<Index> position_of_row_;
  std::vector<Index> position_of_slot_;
  std::vector<Index> row_at_;
  std::vector<Index> slot_at_;
  std::vector<double> diagonal_;
  std::vector<Entries> lower_columns_;
  std::vector<Entries> lower_rows_;
  std::vector<Entries> upper_columns_;
  std::vector<Entries> upper_rows_;
  std::vector<RowEta> etas_;
  SparseVector at_hand_;  // by position
  Entries spike_;         // the entering column before the upper factor
  Entries inverse_upper_row_;
  std::uint64_t work_ = 0;
  std::size_t fresh_entries_ = 0;
  std::size_t added_entries_ = 0;
};

}  // namespace ratchet::lp
