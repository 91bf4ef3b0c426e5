#pragma once

#include <optional>
#include <vector>

#include "model/builder.hpp"
#include "problem/decimal.hpp"

namespace ratchet::input {

// A file's statements as it made them, before any lowering. Its variables are numbered as they first came, and
// those of an integer program are integers. A row with fractions is scaled to whole numbers.
struct Transcript {
  struct Statement {
    std::uint64_t line = 0;
    Constraint constraint;
    std::optional<Decimal> weight;  // none if it is hard
  };
  struct Product {
    Lit result;
    std::vector<Lit> factors;
  };

  std::vector<Statement> statements;
  std::vector<Product> products;
  std::vector<Term> objective;
  std::uint32_t objective_places = 0;  // its coefficients count in units of 10^-places
  std::optional<Decimal> top;
  Var column_count = 0;        // of an integer program, whose products come after them
  std::vector<Var> variables;  // for each of the user's, in the order of the instance's names or integers
};

}  // namespace ratchet::input
