#pragma once

#include <vector>

#include "model/definitions.hpp"
#include "support/flat_lists.hpp"

namespace ratchet::annealing {

// The slacks of some of a model's rows, each without its head, from all variables false on.
class SlackTable {
 public:
  SlackTable(const Model& model, const Definitions& definitions, std::span<const RowId> entries);

  std::int64_t operator[](std::uint32_t entry) const { return slacks_[entry]; }

  // Calls `crossed(entry, violated)` where a slack changes its sign. Returns the ticks.
  template <class Crossed>
  std::uint64_t make_true(Lit lit, Crossed crossed) {
    const auto add = [&](std::uint32_t entry, std::int64_t amount) {
      const std::int64_t before = slacks_[entry];
      if (((slacks_[entry] += amount) ^ before) < 0) crossed(entry, amount < 0);
    };
    return for_each(lit, add) + for_each(~lit, [&](std::uint32_t entry, std::int64_t amount) { add(entry, -amount); });
  }

  // Calls `visit(entry, coefficient)` for each row of the literal. Returns the ticks.
  template <class Visit>
  std::uint64_t for_each(Lit lit, Visit visit) const {
    for (const std::uint32_t entry : units_[lit.code()]) visit(entry, 1);
    if (weighted_.empty()) return 3 + units_[lit.code()].size();
    for (const auto [coefficient, entry] : weighted_[lit.code()]) visit(entry, coefficient);
    return 4 + units_[lit.code()].size() + weighted_[lit.code()].size();
  }

 private:
  struct Weighted {
    std::int64_t coefficient = 0;
    std::uint32_t entry = 0;
  };

  std::vector<std::int64_t> slacks_;
  FlatLists<std::uint32_t> units_;  // by literal, where its coefficient is 1
  FlatLists<Weighted> weighted_;
};

}  // namespace ratchet::annealing
