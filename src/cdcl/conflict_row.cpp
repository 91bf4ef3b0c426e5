#include "cdcl/conflict_row.hpp"

namespace ratchet::cdcl {

void ConflictRow::assign(const Narrow& row) {
  for (const Var var : variables_) {
    slots_[var] = 0;
    listed_[var] = false;
  }
  variables_.clear();
  slots_.resize(trail_.variable_count(), 0);
  listed_.resize(trail_.variable_count(), false);
  unfalsified_ = degree_ = ceiling_ = 0;
  add(row, 1);
}

void ConflictRow::copy_to(Narrow& row) const {
  row.terms.clear();
  row.degree = degree_;
  for (const Var var : variables_) {
    if (slots_[var] != 0) row.terms.push_back({std::abs(slots_[var]), literal_of(var)});
  }
  trail_.charge(variables_.size());
}

void ConflictRow::set(Lit lit, std::int64_t coefficient) {
  unfalsified_ -= unfalsified_part(lit.var());
  slots_[lit.var()] = lit.negated() ? -coefficient : coefficient;
  unfalsified_ += unfalsified_part(lit.var());
}

void ConflictRow::add(const Narrow& row, std::int64_t factor) {
  degree_ += factor * row.degree;
  for (const auto& [coefficient, lit] : row.terms) {
    const std::int64_t amount = factor * coefficient;
    const std::int64_t before = signed_coefficient(lit);
    if (before < 0) degree_ -= std::min(amount, -before);
    set(lit, before + amount);
    if (listed_[lit.var()]) continue;
    listed_[lit.var()] = true;
    variables_.push_back(lit.var());
  }
  trail_.charge(8 + 3 * row.terms.size());

  const std::int64_t cap = std::max<std::int64_t>(degree_, 0);
  const bool only_these = ceiling_ <= cap;
  const auto saturate = [&](Var var) {
    if (std::abs(slots_[var]) > cap) set(literal_of(var), cap);
    ceiling_ = std::max(ceiling_, std::abs(slots_[var]));
  };
  if (only_these) {
    for (const Narrow::Term& term : row.terms) saturate(term.literal.var());
  } else {
    ceiling_ = 0;
    for (const Var var : variables_) saturate(var);
    trail_.charge(variables_.size() / 2);
  }
}

void ConflictRow::lower_mark(std::uint32_t position) {
  trail_.charge((mark_ - position) / 2);
  while (mark_ > position) unfalsified_ += coefficient(~trail_[--mark_]);
}

}  // namespace ratchet::cdcl
