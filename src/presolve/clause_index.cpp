#include "presolve/clause_index.hpp"

#include <algorithm>

namespace ratchet {

ClauseIndex::ClauseIndex(Model& model, const std::vector<bool>& indexed, PresolveLog* log)
    : rows_(model.rows),
      log_(log),
      clauses_with_(model.literal_codes()),
      counts_(model.literal_codes(), 0),
      signatures_(rows_.size(), 0),
      dropped_(rows_.size(), false),
      first_new_(rows_.size()),
      marked_(model.literal_codes()) {
  for (RowId row = 0; row < rows_.size(); ++row) {
    if (indexed[row]) index(row);
  }
}

void ClauseIndex::index(RowId clause) {
  for (const Lit lit : literals(clause)) {
    clauses_with_[lit.code()].push_back(clause);
    ++counts_[lit.code()];
    signatures_[clause] |= 1U << lit.var() % 32;
  }
}

const std::vector<RowId>& ClauseIndex::clauses_with(Lit lit) {
  std::vector<RowId>& clauses = clauses_with_[lit.code()];
  ticks_ += 5 + clauses.size();
  if (clauses.size() > count(lit)) std::erase_if(clauses, [&](RowId clause) { return dropped_[clause]; });
  return clauses;
}

void ClauseIndex::mark(RowId clause) {
  marked_.clear();
  for (const Lit lit : literals(clause)) marked_.insert(lit.code());
}

const std::vector<Lit>* ClauseIndex::resolve(RowId one, RowId other, Var pivot) {
  ticks_ += 5 + literals(one).size() + literals(other).size();
  marked_.clear();
  resolvent_.clear();
  for (const RowId clause : {one, other}) {
    for (const Lit lit : literals(clause)) {
      if (lit.var() == pivot) continue;
      if (marked_.contains((~lit).code())) return nullptr;
      if (marked_.insert(lit.code())) resolvent_.push_back(lit);
    }
  }
  return &resolvent_;
}

void ClauseIndex::add_resolvent(RowId one, RowId other, Var pivot) {
  rows_.add_clause(*resolve(one, other, pivot));
  if (log_ != nullptr) log_->add_resolvent(one, other);
  signatures_.push_back(0);
  dropped_.push_back(false);
  index(rows_.size() - 1);
  ticks_ += 10 * resolvent_.size();
}

void ClauseIndex::drop(RowId clause) {
  dropped_[clause] = true;
  for (const Lit lit : literals(clause)) --counts_[lit.code()];
}

void ClauseIndex::subsume_by(RowId clause) {
  constexpr std::uint32_t kMostCandidates = 100;
  const std::size_t size = literals(clause).size();
  if (dropped_[clause] || size == 0) return;
  const auto occurrences = [&](Lit lit) { return count(lit) + count(~lit); };
  const Lit rarest = std::ranges::min(literals(clause), {}, occurrences);
  if (size > 1 && occurrences(rarest) > kMostCandidates) return;
  candidates_.clear();
  for (const Lit lit : {rarest, ~rarest}) {
    std::ranges::copy_if(clauses_with(lit), std::back_inserter(candidates_), [&](RowId other) {
      return other != clause && (signatures_[clause] & ~signatures_[other]) == 0;
    });
  }
  mark(clause);
  for (const RowId other : candidates_) {
    std::size_t shared = 0;
    Var pivot = kNoVar;
    for (const Lit lit : literals(other)) {
      shared += static_cast<std::size_t>(marked_.contains(lit.code()));
      if (marked_.contains((~lit).code())) pivot = lit.var();
    }
    ticks_ += 5 + literals(other).size();
    if (shared + static_cast<std::size_t>(pivot != kNoVar) < size) continue;
    drop(other);
    if (pivot == kNoVar) continue;
    add_resolvent(clause, other, pivot);
    mark(clause);
  }
}

void ClauseIndex::subsume_by_new_clauses() {
  while (first_new_ < rows_.size()) subsume_by(first_new_++);
}

}  // namespace ratchet
