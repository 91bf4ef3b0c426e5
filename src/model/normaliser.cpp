#include "model/normaliser.hpp"

#include <algorithm>

namespace ratchet {
namespace {

void divide_by_gcd(Inequality& inequality) {
  Integer divisor;
  for (const Term& term : inequality.terms) {
    divisor = gcd(std::move(divisor), term.coefficient);
    if (divisor == 1) return;
  }
  for (Term& term : inequality.terms) term.coefficient /= divisor;
  inequality.degree = (inequality.degree + divisor - 1) / divisor;
}

bool heavier(const Term& left, const Term& right) { return left.coefficient > right.coefficient; }

}  // namespace

std::uint32_t& Normaliser::slot(Var var) {
  if (var >= slots_.size()) slots_.resize(std::size_t{var} + 1);
  return slots_[var];
}

Integer Normaliser::merge(std::vector<Term>& terms) {
  Integer constant;
  std::uint32_t kept = 0;
  for (Term& term : terms) {
    if (term.literal.var() == kNoVar) {
      if (term.literal == kTrue) constant += term.coefficient;
      continue;
    }
    std::uint32_t& position = slot(term.literal.var());
    if (position >= kept || terms[position].literal.var() != term.literal.var()) {
      position = kept;
      std::swap(terms[kept++], term);
    } else if (terms[position].literal == term.literal) {
      terms[position].coefficient += term.coefficient;
    } else {
      terms[position].coefficient -= term.coefficient;
      constant += term.coefficient;
    }
  }
  terms.resize(kept);
  for (Term& term : terms) {
    if (term.coefficient >= 0) continue;
    constant += term.coefficient;
    term = {-term.coefficient, ~term.literal};
  }
  std::erase_if(terms, [](const Term& term) { return term.coefficient == 0; });
  return constant;
}

bool Normaliser::normalise(Inequality& inequality) {
  auto& [terms, degree] = inequality;
  degree -= merge(terms);
  if (degree <= 0) return false;
  Integer sum;
  for (Term& term : terms) {
    if (term.coefficient > degree) term.coefficient = degree;
    sum += term.coefficient;
  }
  if (sum < degree) {
    terms.clear();
    degree = 1;
    return true;
  }
  divide_by_gcd(inequality);
  if (!std::is_sorted(terms.begin(), terms.end(), heavier)) std::stable_sort(terms.begin(), terms.end(), heavier);
  return true;
}

bool Normaliser::normalise(std::vector<Lit>& clause) {
  std::uint32_t kept = 0;
  for (const Lit lit : clause) {
    if (lit == kTrue) return false;
    if (lit == kFalse) continue;
    std::uint32_t& position = slot(lit.var());
    if (position >= kept || clause[position].var() != lit.var()) {
      position = kept;
      clause[kept++] = lit;
    } else if (clause[position] != lit) {
      return false;
    }
  }
  clause.resize(kept);
  return true;
}

}  // namespace ratchet
