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

// The largest cut of a random graph, whose proof takes search even when it is small.
class MaximumCut {
 public:
  MaximumCut(Random& random, std::uint32_t vertices, std::uint32_t edges);

  std::string text(std::uint32_t first_variable = 1) const;  // WCNF
  Integer optimum() const;                                   // by brute force

 private:
  struct Edge {
    std::uint32_t one;
    std::uint32_t other;
    std::int64_t weight;
  };

  std::uint32_t vertices_;
  std::vector<Edge> edges_;
};

}  // namespace ratchet::testing
