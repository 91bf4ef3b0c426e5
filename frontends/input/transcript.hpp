#pragma once

#include <optional>
#include <vector>

#include "model/builder.hpp"

namespace ratchet::input {

// A file's statements as it made them, before any lowering. Its variables are numbered as they first came.
struct Transcript {
  struct Statement {
    std::uint64_t line = 0;
    Constraint constraint;
    std::optional<Integer> weight;  // none if it is hard
  };
  struct Product {
    Lit result;
    std::vector<Lit> factors;
  };

  std::vector<Statement> statements;
  std::vector<Product> products;
  std::vector<Term> objective;
  std::optional<Integer> top;
  std::uint64_t goal_line = 0;
  std::vector<Var> variables;  // for each of the user's, in the instance's order
};

}  // namespace ratchet::input
