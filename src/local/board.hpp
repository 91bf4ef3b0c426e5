#pragma once

#include <cstdint>

#include "local/layout.hpp"
#include "local/scores.hpp"
#include "local/violations.hpp"

namespace ratchet::local {

// A row's weight and, for the clause tracker, its true literals: a flip that needs one needs the other.
struct RowState {
  Weight weight = 0;
  std::uint32_t true_count = 0;
  Var true_variables = 0;  // their XOR
};

// What the trackers of the three kinds of row keep up to date together.
struct Board {
  explicit Board(const Layout& searched)
      : layout(searched),
        values(searched.variable_count()),
        scores(searched.variable_count()),
        violations(searched),
        rows(searched.rows().size()) {}

  const Layout& layout;
  Assignment values;
  Scores scores;
  Violations violations;
  std::vector<RowState> rows;
  std::uint64_t ticks = 0;  // work done, in roughly one memory access each
};

}  // namespace ratchet::local
