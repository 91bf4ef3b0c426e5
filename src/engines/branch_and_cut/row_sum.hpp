#pragma once

#include <span>
#include <vector>

#include "cdcl/solver.hpp"
#include "engines/branch_and_cut/point.hpp"

namespace ratchet::branch_and_cut {

// All numbers of a sum of rows must together stay below this, which leaves room for rounding them.
inline constexpr double kLargestSum = 0x1p58;

// An exact sum of multiples of rows, by variable.
class RowSum {
 public:
  explicit RowSum(Var variable_count) : coefficients_(variable_count, 0), listed_(variable_count, 0) {}

  void add(const Narrow& row, std::int64_t factor);  // which may be negative
  void add_term(std::int64_t coefficient, Lit lit);
  void add_degree(std::int64_t amount) { degree_ += amount; }

  Narrow take();  // and starts anew

 private:
  std::vector<std::int64_t> coefficients_;
  std::vector<std::uint8_t> listed_;
  std::vector<Var> variables_;
  std::int64_t degree_ = 0;
};

// A row under change, with the steps that derive it if the solver writes a proof.
class DerivedRow {
 public:
  DerivedRow(Narrow row, cdcl::Solver& solver);

  const Narrow& row() const { return row_; }

  template <class IsDropped>
  void drop_fixed(IsDropped is_dropped);
  void normalise();  // drops all fixed literals, saturates, divides by the gcd and sorts
  void shrink(std::int64_t largest, const Point& point);  // to such coefficients, losing least at the point
  void divide_by(std::int64_t divisor);                   // which must divide all coefficients

  Narrow finish();  // with a new constraint of the proof

 private:
  proof::Derivation* steps() { return steps_ ? &*steps_ : nullptr; }
  void drop_fixed_term(const Narrow::Term& term);

  Narrow row_;
  cdcl::Solver& solver_;
  std::optional<proof::Derivation> steps_;
};

template <class IsDropped>
void DerivedRow::drop_fixed(IsDropped is_dropped) {
  std::erase_if(row_.terms, [&](const Narrow::Term& term) {
    if (!is_dropped(term.literal)) return false;
    drop_fixed_term(term);
    return true;
  });
}

}  // namespace ratchet::branch_and_cut
