#pragma once

#include <vector>

#include "model/literal.hpp"

namespace ratchet {

// The sum of the terms is at least the degree.
struct Inequality {
  std::vector<Term> terms;
  Integer degree;
};

// Brings sums, clauses and inequalities into normal form. Any of them may hold kTrue and kFalse.
class Normaliser {
 public:
  // Leaves positive coefficients on distinct variables, and returns the constant that was split off.
  Integer merge(std::vector<Term>& terms);

  // Also saturates, divides by the gcd and sorts by falling coefficient. Returns false if the inequality always holds.
  // One that never holds becomes the empty clause.
  bool normalise(Inequality& inequality);

  // What the last inequality was divided by, and whether it was saturated before that.
  const Integer& last_divisor() const { return last_divisor_; }
  bool last_was_saturated() const { return last_was_saturated_; }

  // Drops repeated literals. Returns false if the clause always holds.
  bool normalise(std::vector<Lit>& clause);

 private:
  template <class Item>
  std::uint32_t place_of(Var var, const std::vector<Item>& items, std::uint32_t kept);

  // Where each variable stands in the list at hand. A stale entry is told by what stands there, so none is ever reset.
  std::vector<std::uint32_t> slots_;
  Integer last_divisor_ = 1;
  bool last_was_saturated_ = false;
};

}  // namespace ratchet
