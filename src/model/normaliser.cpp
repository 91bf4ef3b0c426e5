#include "model/normaliser.hpp"

#include <algorithm>

namespace ratchet {
namespace {

// Going through such a list takes less time than a cache miss or an allocation.
constexpr std::size_t kShortList = 16;

Integer divide_by_gcd(Inequality& inequality) {
  Integer divisor;
  for (const Term& term : inequality.terms) {
    divisor = gcd(std::move(divisor), term.coefficient);
    if (divisor == 1) return divisor;
  }
  for (Term& term : inequality.terms) term.coefficient /= divisor;
  inequality.degree = (inequality.degree + divisor - 1) / divisor;
  return divisor;
}

Var variable_of(Lit lit) { return lit.var(); }
Var variable_of(const Term& term) { return term.literal.var(); }

bool heavier(const Term& left, const Term& right) { return left.coefficient > right.coefficient; }

void sort_by_falling_coefficient(std::vector<Term>& terms) {
  auto unsorted = std::is_sorted_until(terms.begin(), terms.end(), heavier);
  if (unsorted != terms.end() && terms.size() > kShortList)
    return std::stable_sort(terms.begin(), terms.end(), heavier);
  for (; unsorted != terms.end(); ++unsorted) {
    Term term = std::move(*unsorted);
    auto gap = unsorted;
    for (; gap != terms.begin() && heavier(term, gap[-1]); --gap) *gap = std::move(gap[-1]);
    *gap = std::move(term);
  }
}

}  // namespace

// Where the variable stands among the first `kept` items. If it is not there, it is about to stand at `kept`.
template <class Item>
std::uint32_t Normaliser::place_of(Var var, const std::vector<Item>& items, std::uint32_t kept) {
  if (items.size() <= kShortList) {
    std::uint32_t position = 0;
    while (position < kept && variable_of(items[position]) != var) ++position;
    return position;
  }
  if (var >= slots_.size()) slots_.resize(std::size_t{var} + 1);
  std::uint32_t& slot = slots_[var];
  if (slot >= kept || variable_of(items[slot]) != var) slot = kept;
  return slot;
}

Integer Normaliser::merge(std::vector<Term>& terms) {
  Integer constant;
  std::uint32_t kept = 0;
  for (Term& term : terms) {
    if (term.literal.var() == kNoVar) {
      if (term.literal == kTrue) constant += term.coefficient;
      continue;
    }
    const std::uint32_t position = place_of(term.literal.var(), terms, kept);
    if (position == kept) {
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
  last_divisor_ = 1;
  last_was_saturated_ = false;
  for (Term& term : terms) {
    if (term.coefficient > degree) {
      term.coefficient = degree;
      last_was_saturated_ = true;
    }
    sum += term.coefficient;
  }
  if (sum < degree) {
    terms.clear();
    degree = 1;
    return true;
  }
  last_divisor_ = divide_by_gcd(inequality);
  sort_by_falling_coefficient(terms);
  return true;
}

bool Normaliser::normalise(std::vector<Lit>& clause) {
  std::uint32_t kept = 0;
  for (const Lit lit : clause) {
    if (lit == kTrue) return false;
    if (lit == kFalse) continue;
    const std::uint32_t position = place_of(lit.var(), clause, kept);
    if (position == kept) {
      clause[kept++] = lit;
    } else if (clause[position] != lit) {
      return false;
    }
  }
  clause.resize(kept);
  return true;
}

}  // namespace ratchet
