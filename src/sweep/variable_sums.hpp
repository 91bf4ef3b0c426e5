#pragma once

#include <algorithm>
#include <array>
#include <limits>
#include <utility>

#include "model/packed_assignment.hpp"
#include "model/rows.hpp"
#include "support/prefetch.hpp"

namespace ratchet::sweep {

// A saturating sum for each variable, in a table too large for the cache. An addition waits until its cell has had time
// to arrive.
template <class Sum>
class VariableSums {
 public:
  explicit VariableSums(Var variable_count) : sums_(std::size_t{variable_count} + 1), nobody_(variable_count) {
    waiting_.fill({nobody_, 0});
  }

  Sum& operator[](Var var) { return sums_[var]; }

  void add(Var var, Sum amount) {
    prefetch(&sums_[var]);
    const auto [due, due_amount] = std::exchange(waiting_[next_++ % waiting_.size()], {var, amount});
    sums_[due] = static_cast<Sum>(std::min(sums_[due] + due_amount, +std::numeric_limits<Sum>::max()));
  }

  // Charges each variable whose flip would violate a row that holds.
  void charge_needed(const Row& row, std::int64_t slack, const PackedAssignment& values, Sum amount) {
    if (row.kind == RowKind::clause) {  // without a branch, as none could be predicted
      Var last = 0;
      for (const Lit lit : row.literals) last ^= lit.var() * static_cast<Var>(values.holds(lit));
      return add(nobody_ + (last - nobody_) * static_cast<Var>(slack == 0), amount);
    }
    for (std::uint32_t position = 0; position < row.size() && row.narrow_coefficient(position) > slack; ++position) {
      if (values.holds(row.literals[position])) add(row.literals[position].var(), amount);
    }
  }

  void flush() {
    for (std::size_t count = 0; count < waiting_.size(); ++count) add(nobody_, 0);
  }

 private:
  std::vector<Sum> sums_;
  Var nobody_;
  std::array<std::pair<Var, Sum>, 64> waiting_;
  std::size_t next_ = 0;
};

}  // namespace ratchet::sweep
