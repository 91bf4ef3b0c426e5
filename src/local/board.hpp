#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "local/layout.hpp"
#include "local/scores.hpp"
#include "local/violations.hpp"

namespace ratchet::local {

// A row's weight, and beside it what its tracker needs in the same breath.
struct RowState {
  struct Support {
    std::uint32_t count;  // of the true literals
    Var variables;        // their XOR
  };

  Weight weight = 0;
  union {
    Support support;                     // ClauseTracker
    std::array<std::uint32_t, 2> slots;  // BinaryTracker: where the weight's two copies are
  };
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
