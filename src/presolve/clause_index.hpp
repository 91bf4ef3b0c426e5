#pragma once

#include <span>
#include <vector>

#include "presolve/presolve_log.hpp"
#include "support/stamp_set.hpp"

namespace ratchet {

// Some clauses of a model, by literal, for reasoning by resolution. A new clause is appended to the model's rows and an
// old one is only marked, so a number always names the same clause.
class ClauseIndex {
 public:
  ClauseIndex(Model& model, const std::vector<bool>& indexed, PresolveLog* log);

  std::span<const Lit> literals(RowId clause) const { return rows_.literals(clause); }  // until the next addition
  const std::vector<RowId>& clauses_with(Lit lit);
  std::uint32_t count(Lit lit) const { return counts_[lit.code()]; }
  const std::vector<bool>& dropped() const { return dropped_; }

  // The resolvent on the variable, until the next call. It is nothing if it would always hold.
  const std::vector<Lit>* resolve(RowId one, RowId other, Var pivot);
  void add_resolvent(RowId one, RowId other, Var pivot);
  void drop(RowId clause);

  // Drops the clauses that this one subsumes, and shortens those that it subsumes but for one sign.
  void subsume_by(RowId clause);
  void subsume_by_new_clauses();

  std::uint64_t ticks() const { return ticks_; }

 private:
  void index(RowId clause);
  void mark(RowId clause);

  Rows& rows_;
  PresolveLog* log_;
  std::vector<std::vector<RowId>> clauses_with_;  // dropped ones leave when the list is next read
  std::vector<std::uint32_t> counts_;
  std::vector<std::uint32_t> signatures_;  // a bit for each variable, modulo their number
  std::vector<bool> dropped_;
  RowId first_new_;
  StampSet marked_;
  std::vector<Lit> resolvent_;
  std::vector<RowId> candidates_;
  std::uint64_t ticks_ = 0;
};

}  // namespace ratchet
