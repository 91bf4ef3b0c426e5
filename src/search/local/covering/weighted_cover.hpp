#pragma once

#include <limits>
#include <span>
#include <tuple>
#include <vector>

#include "model/model.hpp"
#include "support/flat_lists.hpp"

namespace ratchet::covering {

// A choice of sets that may leave rows uncovered, each of which has a weight. A set is a variable, and it is chosen if
// its literal in the objective is true. All rows of the model must be clauses of such literals.
class WeightedCover {
 public:
  struct Set {
    std::int64_t score = 0;  // the weight of the rows that its flip would cover or uncover
    std::int64_t score_in_heap = kNotInHeap;
    double per_cost = 0;
    std::uint64_t flipped_at = 0;
    std::uint32_t place = 0;  // in the heap
    bool chosen = false;
    bool may_return = true;  // one of its rows has changed since it left (Cai, Su and Sattar)

    double merit() const { return static_cast<double>(score) * per_cost; }
  };

  explicit WeightedCover(const Model& model);  // chooses nothing

  const Set& operator[](Var var) const { return sets_[var]; }
  std::int64_t cost_of(Var var) const { return costs_[var]; }
  std::span<const Lit> sets_of(RowId row) const { return rows_.literals(row); }
  std::span<const RowId> uncovered() const { return uncovered_; }
  std::int64_t cost() const { return cost_; }  // without the offset

  // Of the chosen sets, the oldest with the least merit. The set that came last is named only if it is alone.
  Var least_useful();

  void add(Var var);
  void remove(Var var);
  void raise_uncovered();

  std::uint64_t ticks() const { return ticks_; }
  void charge(std::uint64_t ticks) { ticks_ += ticks; }

 private:
  static constexpr std::int64_t kNotInHeap = std::numeric_limits<std::int64_t>::min();

  struct RowState {
    std::int64_t weight = 1;
    std::uint32_t cover_count = 0;
    std::uint32_t word = 0;  // the XOR of the sets that cover it, or else its place among the uncovered
  };
  struct Entry {
    double merit;
    std::uint64_t flipped_at;
    Var var;

    bool operator<(const Entry& other) const {
      return std::tie(merit, flipped_at) < std::tie(other.merit, other.flipped_at);
    }
  };

  void change_scores(RowId row, std::int64_t amount);
  void sift(Var var, std::uint32_t place);  // enters the set with its present score, starting from this hole

  const Rows& rows_;
  FlatLists<RowId> rows_of_;
  std::vector<Set> sets_;
  std::vector<std::int64_t> costs_;
  std::vector<RowState> states_;
  std::vector<RowId> uncovered_;

  // The chosen sets but the newest. In a dense graph most scores change at every flip, so an entry is renewed only once
  // its score has fallen below it, or it has come to the top.
  std::vector<Entry> heap_;
  Var newest_ = kNoVar;

  std::int64_t cost_ = 0;
  std::uint64_t flips_ = 0;
  std::uint64_t ticks_ = 0;
};

}  // namespace ratchet::covering
