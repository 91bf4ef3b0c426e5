#pragma once

#include <optional>

#include "formats/input/declared_count.hpp"
#include "problem/units.hpp"

namespace ratchet::opb {

// SCIP makes an objective whole and one to minimise. The original is scale * (the written one + offset).
struct Rescaling {
  Fraction scale{1};
  Fraction offset{};

  Units original_of(const Units& written) const;
};

// What the comments before the first statement say.
struct Preamble {
  std::optional<input::DeclaredCount> variables;
  std::optional<input::DeclaredCount> constraints;
  std::optional<input::DeclaredCount> soft_constraints;
  bool declares_linear = false;   // it has a header, and that counts no products
  bool is_lexicographic = false;  // "#aggregation= lexico" says so of its objectives
  Rescaling rescaling;

  bool has_header() const { return variables || constraints; }
};

// Passes those comments. Throws input::InputError.
Preamble read_preamble(input::Scanner& scanner);

}  // namespace ratchet::opb
