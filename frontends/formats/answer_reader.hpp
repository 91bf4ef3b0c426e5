#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/input/scanner.hpp"
#include "problem/names.hpp"

namespace ratchet::formats {

// What a solver printed, from its s, o and v lines. Of each the last counts, and of the solutions too.
struct Answer {
  std::optional<std::string> status;
  std::optional<Decimal> cost;
  std::vector<Decimal> further_costs;  // the other numbers of that o line
  bool has_values = false;
  std::vector<Lit> literals;                                // those of the instance's variables, as they came
  std::vector<std::pair<std::uint32_t, Decimal>> integers;  // as they came, by their places in Names::integers
  std::vector<std::pair<std::uint32_t, Decimal>> ray;       // likewise, from a line "c ray" after "s UNBOUNDED"
  std::optional<std::string> unknown_name;                  // the first that the instance neither uses nor declares
};

// Values may be bits, signed numbers or signed names, whatever the instance's format. For an integer program they are
// "name=value" or signed names, and the literals are the bits of those that fit. It also takes the solution
// files of MIP solvers. Throws input::InputError.
Answer read_answer(input::Scanner& scanner, const Names& names);

}  // namespace ratchet::formats
