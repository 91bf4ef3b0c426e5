#pragma once

#include <span>

#include "model/model.hpp"
#include "support/flat_lists.hpp"

namespace ratchet::cdcl {

// A model's clauses of two or three literals, of which large encodings mostly consist. Each is listed under all its
// literals and needs no watches, so the lists never change, and all solvers of all threads read one copy.
class ShortClauses {
 public:
  explicit ShortClauses(const Model& model);

  static bool holds(const Rows& rows, RowId row) {
    const std::size_t size = rows.literals(row).size();
    return rows.is_clause(row) && (size == 2 || size == 3);
  }

  bool covers(Lit lit) const { return lit.var() < variable_count_; }

  // The other literals of the clauses that have this one: one for each binary clause, and two for each ternary one.
  std::span<const Lit> binaries(Lit lit) const { return others_[key_of(lit, 2)]; }
  std::span<const Lit> ternaries(Lit lit) const { return others_[key_of(lit, 3)]; }

 private:
  static std::size_t key_of(Lit lit, std::size_t size) { return 2 * std::size_t{lit.code()} + size - 2; }

  Var variable_count_;
  FlatLists<Lit> others_;
};

}  // namespace ratchet::cdcl
