#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "model/literal.hpp"
#include "proof/derivation.hpp"

namespace ratchet::cdcl {

// The sum of the terms is at least the degree. Coefficients are positive and on distinct variables.
template <class Number>
struct Linear {
  struct Term {
    Number coefficient;
    Lit literal;
  };

  std::vector<Term> terms;
  Number degree = 0;
  proof::Id proof_id = proof::kNoId;  // of a row that is stored, or about to be

  void saturate() {
    for (Term& term : terms) term.coefficient = std::min(term.coefficient, degree);
  }

  void sort() {
    std::stable_sort(terms.begin(), terms.end(),
                     [](const Term& left, const Term& right) { return left.coefficient > right.coefficient; });
  }

  // Division with partial weakening (Elffers and Nordström). The terms that are not `is_false` first give up their
  // remainders, so rounding up adds no slack: a conflict stays one, and a slack below the divisor becomes at most 0.
  template <class IsFalse>
  void divide(const Number& divisor, IsFalse is_false, proof::Derivation* steps) {
    if (divisor == 1) return;
    for (Term& term : terms) {
      Number quotient = term.coefficient / divisor;
      const Number remainder = term.coefficient - quotient * divisor;
      if (remainder != 0 && is_false(term.literal)) {
        quotient += 1;
      } else {
        degree -= remainder;
        if (steps != nullptr) steps->add_axiom(~term.literal, remainder);
      }
      term.coefficient = std::move(quotient);
    }
    std::erase_if(terms, [](const Term& term) { return term.coefficient == 0; });
    if (degree <= 0) terms.clear();
    degree = (degree + divisor - 1) / divisor;
    saturate();
    if (steps != nullptr) steps->divide(divisor).saturate();
  }
};

// As for the model's rows, the coefficients and the degree of a narrow row sum to less than this.
inline constexpr std::int64_t kNarrowLimit = std::int64_t{1} << 62;

using Narrow = Linear<std::int64_t>;
using Wide = Linear<Integer>;

// The degree must fit, and the row be saturated.
inline Narrow narrowed(const Wide& wide) {
  Narrow narrow{{}, wide.degree.to_int64(), wide.proof_id};
  narrow.terms.reserve(wide.terms.size());
  for (const Wide::Term& term : wide.terms) narrow.terms.push_back({term.coefficient.to_int64(), term.literal});
  return narrow;
}

}  // namespace ratchet::cdcl
