#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/literal.hpp"
#include "support/random.hpp"

namespace ratchet::testing {

// A small WCNF formula with many soft clauses, so that it takes many cores. It knows its optimum by brute force.
class RandomFormula {
 public:
  RandomFormula(Random& random, Var variable_count, std::uint32_t clause_count);

  const std::string& text() const { return text_; }
  const std::optional<Integer>& optimum() const { return optimum_; }

 private:
  std::string text_;
  std::optional<Integer> optimum_;
};

}  // namespace ratchet::testing
