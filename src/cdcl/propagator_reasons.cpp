#include "cdcl/propagator_reasons.hpp"

#include <algorithm>

namespace ratchet::cdcl {

std::optional<Conflict> PropagatorReasons::add(const Narrow& row) {
  const Reason reason(Reason::kPropagator, static_cast<std::uint32_t>(rows_.size()));
  Row& stored = rows_.emplace_back(Row{{}, {}, -row.degree, trail_.level(), row.proof_id});
  std::vector<Narrow::Term> falsified;
  for (const Narrow::Term& term : row.terms) {
    stored.excess += term.coefficient;
    if (trail_.is_false(term.literal)) falsified.push_back(term);
  }
  const auto is_fixed = [&](const Narrow::Term& term) { return trail_.level(term.literal.var()) == 0; };
  const auto earlier = [&](const Narrow::Term& one, const Narrow::Term& other) {
    if (one.coefficient != other.coefficient) return one.coefficient > other.coefficient;
    return trail_.position(one.literal.var()) < trail_.position(other.literal.var());
  };
  std::sort(std::partition(falsified.begin(), falsified.end(), is_fixed), falsified.end(), earlier);
  std::int64_t slack = stored.excess;
  for (const auto& [coefficient, lit] : falsified) {
    stored.falsified.push_back(lit);
    stored.coefficients.push_back(coefficient);
    slack -= coefficient;
  }
  trail_.charge(row.terms.size() + 12 * falsified.size());
  if (slack < 0) return Conflict{reason};
  implied_coefficients_.resize(trail_.variable_count());
  for (const auto& [coefficient, lit] : row.terms) {
    if (coefficient <= slack || !trail_.is_open(lit)) continue;
    implied_coefficients_[lit.var()] = coefficient;
    trail_.assign(lit, reason);
  }
  return std::nullopt;
}

void PropagatorReasons::remove_from(Level level) {
  for (; !rows_.empty() && rows_.back().level >= level; rows_.pop_back()) {
    if (proof_ != nullptr) proof_->remove(rows_.back().proof_id);
  }
}

}  // namespace ratchet::cdcl
