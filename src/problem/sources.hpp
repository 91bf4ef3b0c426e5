#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "model/rows.hpp"

namespace ratchet {

struct RowRange {
  RowId first = 0;
  RowId end = 0;

  bool empty() const { return first == end; }
};

// The words of a file that its model's hard rows come from.
struct Sources {
  struct Quote {
    std::uint64_t line = 0;
    std::string text;
  };
  struct Statement {
    Quote quote;
    RowRange rows;
    std::vector<std::uint32_t> bounds{};  // those of its integers, as places in the list below
  };

  std::vector<Statement> statements;
  std::vector<Quote> bounds;
};

}  // namespace ratchet
