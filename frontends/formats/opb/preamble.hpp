#pragma once

#include <optional>

#include "formats/input/document.hpp"

namespace ratchet::opb {

// What the comments before the first statement say.
struct Preamble {
  std::optional<Integer> variables;
  std::optional<Integer> constraints;
  bool declares_linear = false;  // it has a header, and that counts no products
  std::optional<input::OriginalObjective> original;
};

// Passes those comments. Throws input::InputError.
Preamble read_preamble(input::Scanner& scanner);

}  // namespace ratchet::opb
