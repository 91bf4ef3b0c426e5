#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "model/builder.hpp"
#include "problem/names.hpp"

namespace ratchet::input {

// A file's statements as it made them, before any lowering. Its variables are numbered as they first came, and
// those of an integer program are integers. A row with fractions is scaled to whole numbers.
struct Transcript {
  // A hard row as its author sees it.
  struct Wording {
    std::string text;
    Fraction unit{1};                                          // what the constraint's terms count in
    std::optional<std::vector<Continuous::Part>> left_side{};  // for those terms, if they have been rounded
  };
  struct Statement {
    std::uint64_t line = 0;
    Constraint constraint;
    std::optional<Decimal> weight;  // none if it is hard
    std::size_t objective = 0;      // to which the weight counts
    std::shared_ptr<const Wording> wording{};
  };
  struct Sum {
    std::vector<Term> terms{};
    Fraction unit{1};  // what their coefficients count in
  };
  // Most statements of a large file are clauses, which are kept in a tenth of the space.
  struct Clause {
    std::uint64_t line = 0;
    std::uint64_t end : 63 = 0;  // in the literals
    bool soft : 1 = false;       // it has the next of the weights
  };
  struct Product {
    Lit result;
    std::vector<Lit> factors;
  };
  struct Comparison {
    Lit result;  // true exactly where the constraint holds
    Constraint constraint;
  };

  // A special ordered set: at most `type` of its members are not 0, and those are neighbours.
  struct Set {
    std::uint64_t line = 0;
    std::uint32_t type = 1;
    std::vector<Var> members{};
    std::string text{};
  };

  void add_clause(std::uint64_t line, std::span<const Lit> literals, const std::optional<Decimal>& weight) {
    clause_literals.insert(clause_literals.end(), literals.begin(), literals.end());
    clauses.push_back({line, clause_literals.size() & (~0ULL >> 1U), weight.has_value()});
    if (weight) clause_weights.push_back(*weight);
  }

  std::deque<Statement> statements;
  std::deque<Clause> clauses;
  std::deque<Lit> clause_literals;
  std::deque<Decimal> clause_weights;
  std::vector<Product> products;
  std::vector<Comparison> comparisons;
  std::vector<Set> sets;
  std::vector<Sum> objectives{1};
  std::optional<Decimal> top;
  Var column_count = 0;        // of an integer program, whose products and comparisons come after them
  std::vector<Var> variables;  // for each of the user's, in the order of the instance's names or integers
};

}  // namespace ratchet::input
