#pragma once

#include <optional>
#include <span>
#include <vector>

#include "lp/sparse_vector.hpp"

namespace ratchet::lp {

// Gaussian elimination on a sparse square matrix. Pivots are chosen for little fill (Markowitz), among the entries that
// are not small for their row.
class Elimination {
 public:
  struct Pivot {
    Index row = kNoIndex;
    Index column = kNoIndex;
    double value = 0;
  };

  void reset(Index size);
  void add(Index row, Index column, double value);
  void start();

  // Eliminates by the next pivot. Returns nothing once the rest of the matrix is empty or singular.
  std::optional<Pivot> next();

  // Of a row that had a pivot: its other entries at that time, by column, and the multiples of earlier pivots' rows
  // that were subtracted from it, by row.
  const Entries& upper(Index row) const { return rows_[row]; }
  const Entries& lower(Index row) const { return subtracted_[row]; }

  std::uint64_t take_work() { return std::exchange(work_, 0); }

 private:
  // The columns with the same number of entries form a ring, whose head has the index size + count.
  struct Link {
    Index before = 0;
    Index after = 0;
  };

  void link(Index column);
  void unlink(Index column);
  std::optional<Pivot> choose();
  void consider(Index column, std::optional<Pivot>& best, std::size_t& least_fill);
  void subtract(const Pivot& pivot, Index row);

  std::vector<Entries> rows_;
  std::vector<Entries> subtracted_;
  std::vector<std::vector<Index>> columns_;  // the rows without a pivot that have an entry there
  std::vector<Link> links_;
  Index linked_ = 0;
  std::vector<Index> singleton_rows_;
  std::vector<bool> has_pivot_;  // by row
  std::vector<Index> places_;    // by column, in the row at hand
  std::uint64_t work_ = 0;
};

}  // namespace ratchet::lp
