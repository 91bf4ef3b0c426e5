#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "model/rows.hpp"
#include "support/prefetch.hpp"

namespace ratchet {

// What is left of each row under a growing partial assignment, exactly, in time linear in the rows overall. The owner
// has the occurrence lists: after assign(), it reports each occurrence of the variable to note_true() or note_false().
class ResidualRows {
 public:
  ResidualRows(const Rows& rows, Var variable_count);

  bool assigned(Var var) const { return assigned_[var]; }
  const Assignment& values() const { return values_; }

  void assign(Lit lit) {
    assigned_.make_true(Lit(lit.var()));
    values_.make_true(lit);
  }

  // Asks for what the two below will read, so that the occurrences of a variable wait for memory together.
  void expect(Occurrence occurrence) const {
    prefetch(&open_[occurrence.row]);
    if (rows_.is_clause(occurrence.row)) return;
    const Row row = rows_[occurrence.row];
    prefetch(&linear_[rows_.linear_index(occurrence.row)]);
    prefetch(row.literals.data());
    if (row.kind == RowKind::general) prefetch(&row.narrow_coefficients[occurrence.position]);
  }

  // Returns whether this satisfied the row.
  bool note_true(Occurrence occurrence) {
    if (satisfied(occurrence.row)) return false;
    if (!rows_.is_clause(occurrence.row) && !take_true(occurrence)) return false;
    open_[occurrence.row] = kSatisfied;
    return true;
  }

  // Returns whether the row may now be binary, unit or lost.
  bool note_false(Occurrence occurrence) {
    if (satisfied(occurrence.row)) return false;
    if (rows_.is_clause(occurrence.row)) return --open_[occurrence.row] <= 2;
    linear(occurrence.row).room -= rows_[occurrence.row].coefficient(occurrence.position);
    return true;
  }

  bool satisfied(RowId row) const { return open_[row] == kSatisfied; }

  // No way of assigning the rest satisfies the row.
  bool lost(RowId row) const {
    return rows_.is_clause(row) ? open_[row] == 0 : linear_[rows_.linear_index(row)].room < 0;
  }

  // A row is unit if it is lost without one certain literal, and binary if one false literal makes it unit (Chen, Lei
  // and Lu). Both look at the free literals with the largest coefficients, and neither holds for a settled row.
  enum class Tightness : std::uint8_t { unit, binary, loose };
  Tightness tightness(RowId row) {
    if (!rows_.is_clause(row)) return linear_tightness(row);
    if (open_[row] == 1) return Tightness::unit;
    return open_[row] == 2 ? Tightness::binary : Tightness::loose;
  }

  // The two free literals with the largest coefficients, with kFalse for one that is missing.
  std::pair<Lit, Lit> heaviest_free(RowId row);

 private:
  static constexpr std::uint32_t kSatisfied = ~std::uint32_t{0};

  struct Linear {
    Integer need;  // the degree less the true terms
    Integer room;  // the terms that are not false, less the degree
    std::uint32_t first = 0;
    std::uint32_t second = 1;
  };

  Linear& linear(RowId row) { return linear_[rows_.linear_index(row)]; }
  bool take_true(Occurrence occurrence);
  Tightness linear_tightness(RowId row);
  void skip_assigned(std::span<const Lit> literals, std::uint32_t& first, std::uint32_t& second) const;

  const Rows& rows_;
  Assignment assigned_;
  Assignment values_;
  std::vector<std::uint32_t> open_;  // kSatisfied, or for a clause its literals that are not false
  std::vector<Linear> linear_;
};

}  // namespace ratchet
