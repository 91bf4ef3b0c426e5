#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "model/rows.hpp"

namespace ratchet {

// Which of a file's constraints each row is, for a proof about that file. They are numbered from 1 as VeriPB does: an
// equality counts twice, and a soft clause only if it is written with two or more literals.
struct Provenance {
  std::uint64_t constraints = 0;
  std::vector<std::uint64_t> rows{};
  std::vector<std::pair<RowId, Integer>> normalised{};  // the rows that were saturated, or divided by this number

  std::uint64_t clauses = 0;                     // hard and soft
  std::vector<std::uint64_t> relaxed_clauses{};  // for each relaxation, which of those it is, from 1
};

}  // namespace ratchet
