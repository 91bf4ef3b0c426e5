#pragma once

#include <array>
#include <span>
#include <vector>

#include "local/cost.hpp"
#include "local/layout.hpp"

namespace ratchet::local {

// The violated hard rows, the soft rows being paid for, and what those cost. Every change takes constant time.
class Violations {
 public:
  explicit Violations(const Layout& layout) : layout_(layout), positions_(layout.rows().size(), kAbsent) {}

  std::span<const RowId> operator[](Side side) const { return rows_[side]; }
  bool contains(RowId row) const { return positions_[row] != kAbsent; }
  const Cost& cost() const { return cost_; }  // without the objective's offset

  void insert(RowId row, Side side) {
    positions_[row] = static_cast<std::uint32_t>(rows_[side].size());
    rows_[side].push_back(row);
    if (side == kSoft) cost_.add(layout_.cost(row));
  }

  void erase(RowId row, Side side) {
    const RowId last = rows_[side].back();
    rows_[side][positions_[row]] = last;
    positions_[last] = positions_[row];
    positions_[row] = kAbsent;
    rows_[side].pop_back();
    if (side == kSoft) cost_.subtract(layout_.cost(row));
  }

  void clear() {
    for (const Side side : {kHard, kSoft}) {
      while (!rows_[side].empty()) erase(rows_[side].back(), side);
    }
  }

 private:
  static constexpr std::uint32_t kAbsent = ~std::uint32_t{0};

  const Layout& layout_;
  std::array<std::vector<RowId>, 2> rows_;
  std::vector<std::uint32_t> positions_;
  Cost cost_;
};

}  // namespace ratchet::local
