#pragma once

#include <optional>
#include <string>
#include <vector>

#include "input/scanner.hpp"
#include "problem/names.hpp"

namespace ratchet::files {

// What a solver printed, from its s, o and v lines. Of each the last counts, and of the solutions too.
struct Answer {
  std::optional<std::string> status;
  std::optional<Integer> cost;
  bool has_values = false;
  std::vector<Lit> literals;            // those of the instance's variables, as they came
  std::optional<std::string> stranger;  // the first that the instance neither uses nor declares
};

// Values may be bits, signed numbers or signed names, whatever the instance's format. Throws input::InputError.
Answer read_answer(input::Scanner& scanner, const Names& names);

}  // namespace ratchet::files
