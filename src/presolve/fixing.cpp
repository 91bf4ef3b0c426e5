#include "presolve/fixing.hpp"

#include <algorithm>
#include <array>

#include "model/residual_rows.hpp"
#include "support/flat_lists.hpp"
#include "support/stamp_set.hpp"

namespace ratchet {
namespace {

class Fixer {
 public:
  Fixer(const Model& model, PresolveLog* log)
      : model_(model),
        log_(log),
        cuts_off_solutions_(log == nullptr || log->may_cut_off_solutions()),
        occurrences_(model.literal_codes(), [&](auto emit) { list_occurrences(model.rows, emit); }),
        residual_(model.rows, model.variable_count),
        uses_(model.literal_codes()),
        cost_(model.literal_codes(), nullptr),
        rows_of_literal_(model.rows.size()) {
    for (std::size_t code = 0; code < uses_.size(); ++code) {
      uses_[code] = static_cast<std::uint32_t>(occurrences_[code].size());
    }
    for (const Term& term : model.objective.terms) cost_[term.literal.code()] = &term.coefficient;
    for (RowId row = 0; row < model.rows.size(); ++row) {
      if (residual_.lost(row) || residual_.tightness(row) == ResidualRows::Tightness::unit) tight_rows_.push_back(row);
    }
    for (Var var = 0; var < model.variable_count; ++var) {
      if (uses_[Lit(var).code()] == 0 || uses_[(~Lit(var)).code()] == 0) maybe_pure_.push_back(var);
    }
  }

  bool run(Substitution& substitution) {
    if (!propagate()) return false;
    for (const Term& term : model_.objective.terms) {
      const std::optional<Lit> dominating = find_dominating(term);
      if (!dominating) continue;
      if (log_ != nullptr) log_->fix_by_witness(std::array{~term.literal, *dominating});
      assign(~term.literal);
      if (!propagate()) return false;
    }
    std::vector<Lit> fixed;
    for (Var var = 0; var < model_.variable_count; ++var) {
      if (residual_.assigned(var)) fixed.push_back(residual_.values().true_literal(var));
    }
    for (const Lit lit : fixed) substitution.replace(lit, kTrue);
    if (log_ != nullptr) log_->fix_by_propagation(fixed);
    return true;
  }

 private:
  template <class Emit>
  static void list_occurrences(const Rows& rows, Emit emit) {
    for (RowId row = 0; row < rows.size(); ++row) {
      std::uint32_t position = 0;
      for (const Lit lit : rows.literals(row)) emit(lit.code(), Occurrence{row, position++});
    }
  }

  void assign(Lit lit) {
    residual_.assign(lit);
    for (const Occurrence occurrence : occurrences_[lit.code()]) {
      if (!residual_.note_true(occurrence)) continue;
      for (const Lit other : model_.rows.literals(occurrence.row)) {
        if (--uses_[other.code()] == 0) maybe_pure_.push_back(other.var());
      }
    }
    for (const Occurrence occurrence : occurrences_[(~lit).code()]) {
      if (residual_.note_false(occurrence)) tight_rows_.push_back(occurrence.row);
    }
  }

  bool propagate() {
    while (!tight_rows_.empty() || !maybe_pure_.empty()) {
      if (tight_rows_.empty()) {
        const Var var = maybe_pure_.back();
        maybe_pure_.pop_back();
        fix_if_pure(var);
        continue;
      }
      const RowId row = tight_rows_.back();
      tight_rows_.pop_back();
      if (residual_.lost(row)) return false;
      while (residual_.tightness(row) == ResidualRows::Tightness::unit) assign(residual_.heaviest_free(row).first);
    }
    if (log_ != nullptr) log_->fix_pure(unlogged_pure_);
    unlogged_pure_.clear();
    return true;
  }

  // A literal that costs nothing, and whose negation no open row needs, may as well be true.
  void fix_if_pure(Var var) {
    for (const Lit lit : {~Lit(var), Lit(var)}) {
      if (!cuts_off_solutions_ || residual_.assigned(var) || uses_[(~lit).code()] != 0 || cost_[lit.code()] != nullptr)
        continue;
      if (log_ != nullptr) unlogged_pure_.push_back(lit);
      assign(lit);
    }
  }

  // An objective literal that serves only clauses is never needed if each of them also holds one other literal that
  // costs no more and whose negation no open row needs: a solution can trade the first for the second.
  std::optional<Lit> find_dominating(const Term& term) {
    const Lit lit = term.literal;
    if (!cuts_off_solutions_ || residual_.assigned(lit.var()) || dominance_budget_ <= 0) return std::nullopt;
    if (uses_[(~lit).code()] != 0) return std::nullopt;
    std::span<const Lit> shortest;
    rows_of_literal_.clear();
    for (const auto [row, position] : occurrences_[lit.code()]) {
      if (residual_.satisfied(row)) continue;
      if (!model_.rows.is_clause(row)) return std::nullopt;
      rows_of_literal_.insert(row);
      if (shortest.empty() || model_.rows.literals(row).size() < shortest.size()) shortest = model_.rows.literals(row);
    }
    dominance_budget_ -= static_cast<std::int64_t>(shortest.size());
    const auto found = std::ranges::find_if(shortest, [&](Lit other) { return can_stand_in(other, term); });
    return found == shortest.end() ? std::nullopt : std::optional(*found);
  }

  bool can_stand_in(Lit other, const Term& term) {
    const std::uint32_t needed = uses_[term.literal.code()];
    if (other == term.literal || uses_[other.code()] < needed || uses_[(~other).code()] != 0) return false;
    const Integer* cost = cost_[other.code()];
    if (residual_.assigned(other.var()) || (cost != nullptr && *cost > term.coefficient)) return false;
    const std::span<const Occurrence> occurrences = occurrences_[other.code()];
    std::size_t spare = occurrences.size() - needed;
    for (const Occurrence occurrence : occurrences) {
      --dominance_budget_;
      if (!rows_of_literal_.contains(occurrence.row) && spare-- == 0) return false;
    }
    return true;
  }

  const Model& model_;
  PresolveLog* log_;
  bool cuts_off_solutions_;
  FlatLists<Occurrence> occurrences_;
  ResidualRows residual_;
  std::vector<std::uint32_t> uses_;   // by literal: the open rows that hold it
  std::vector<const Integer*> cost_;  // by literal: its objective coefficient, if it has one
  std::vector<RowId> tight_rows_;
  std::vector<Var> maybe_pure_;
  std::vector<Lit> unlogged_pure_;
  StampSet rows_of_literal_;
  std::int64_t dominance_budget_ = 10'000'000;  // occurrences visited; the full test is quadratic
};

}  // namespace

bool fix_literals(const Model& model, Substitution& substitution, PresolveLog* log) {
  return Fixer(model, log).run(substitution);
}

}  // namespace ratchet
