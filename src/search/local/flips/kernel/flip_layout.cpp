#include "search/local/flips/kernel/flip_layout.hpp"

#include "model/dependent_equations.hpp"

namespace ratchet::local_search {

FlipLayout::FlipLayout(const Model& model, std::span<const Lit> relaxers)
    : variable_count_(model.variable_count), offset_(model.objective.offset) {
  add_rows(model, relaxers);
  measure_costs();
  for (const Side side : {kHard, kSoft}) {
    list_binaries(side);
    list_clauses(side);
  }
  list_linears();
}

void FlipLayout::add_rows(const Model& model, std::span<const Lit> relaxers) {
  constexpr std::size_t kLongEquation = 1000;  // in terms; a shorter one costs a flip little, and may guide it
  const std::vector<bool> dependent = find_dependent_equations(model, kLongEquation);
  std::vector<RowId> relaxed_row(variable_count_, kNoRow);
  rows_.reserve_like(model.rows, model.objective.terms.size());
  for (RowId row = 0; row < model.rows.size(); ++row) {
    if (dependent[row]) continue;
    if (relaxers.empty() || relaxers[row] == kFalse) {
      rows_.add(model.rows[row]);
    } else {
      relaxed_row[relaxers[row].var()] = row;
    }
  }
  hard_count_ = rows_.size();

  costs_.reserve(model.objective.terms.size());
  own_terms_.assign(variable_count_, kNoRow);
  Normaliser normaliser;
  Inequality rest;
  for (const Term& term : model.objective.terms) {
    costs_.push_back(term.coefficient);
    const RowId row = relaxed_row[term.literal.var()];
    if (row == kNoRow) {
      own_terms_[term.literal.var()] = rows_.size();
      rows_.add_clause(std::array{~term.literal});
      continue;
    }
    hidden_relaxers_.emplace_back(rows_.size(), term.literal);
    model.rows[row].copy_to(rest);
    std::erase_if(rest.terms, [&](const Term& other) { return other.literal == term.literal; });
    normaliser.normalise(rest);
    rows_.add(rest);
  }
}

void FlipLayout::measure_costs() {
  if (costs_.empty()) return;
  Integer total;
  for (const Integer& cost : costs_) total += cost;
  mean_cost_ = ratio(total, soft_count());
  relative_costs_.reserve(costs_.size());
  for (const Integer& cost : costs_) relative_costs_.push_back(ratio(cost, total) * soft_count());
}

void FlipLayout::list_binaries(Side side) {
  binaries_[side] = FlatLists<BinaryOccurrence>(literal_codes(), [&](auto emit) {
    for (RowId row = first_row(side); row < end_row(side); ++row) {
      if (!is_binary(row)) continue;
      const std::span<const Lit> pair = rows_.literals(row);
      emit(pair[0].code(), BinaryOccurrence{pair[1], row});
      emit(pair[1].code(), BinaryOccurrence{pair[0], row});
    }
  });
}

void FlipLayout::list_clauses(Side side) {
  clauses_[side] = FlatLists<RowId>(literal_codes(), [&](auto emit) {
    for (RowId row = first_row(side); row < end_row(side); ++row) {
      if (!rows_.is_clause(row) || is_binary(row)) continue;
      if (side == kSoft && own_term(rows_.literals(row).front().var()) == row) continue;
      for (const Lit lit : rows_.literals(row)) emit(lit.code(), row);
    }
  });
}

void FlipLayout::list_linears() {
  linears_.reserve(rows_.linear_count());
  for (RowId row = 0; row < rows_.size(); ++row) {
    if (!rows_.is_clause(row)) linears_.push_back({rows_[row].coefficient_sum(), row});
  }
  linear_occurrences_ = FlatLists<LinearOccurrence>(literal_codes(), [&](auto emit) {
    for (std::uint32_t index = 0; index < linears_.size(); ++index) {
      std::uint32_t position = 0;
      for (const Lit lit : rows_.literals(linear_row(index))) emit(lit.code(), LinearOccurrence{index, position++});
    }
  });
}

double FlipLayout::mean_coefficient(RowId row) const {
  if (rows_.is_clause(row)) return 1;
  return ratio(coefficient_sum(rows_.linear_index(row)), rows_[row].size());
}

void FlipLayout::complete(Assignment& values) const {
  for (const auto& [row, relaxer] : hidden_relaxers_) values.make_true(relaxer ^ rows_[row].satisfied_by(values));
}

}  // namespace ratchet::local_search
