#pragma once

#include <cstdint>

#include "local/layout.hpp"
#include "local/scores.hpp"
#include "local/violations.hpp"

namespace ratchet::local {

// What the trackers of the three kinds of row keep up to date together.
struct Board {
  explicit Board(const Layout& searched)
      : layout(searched), values(searched.variable_count()), scores(searched.variable_count()), violations(searched) {}

  const Layout& layout;
  Assignment values;
  Scores scores;
  Violations violations;
  std::uint64_t ticks = 0;  // work done, in roughly one memory access each
};

}  // namespace ratchet::local
