#pragma once

#include <optional>
#include <string>
#include <vector>

#include "support/random.hpp"

namespace ratchet::testing {

// A small integer program that knows its own meaning, and writes itself in random dialects. All coefficients and sides
// count in quarters.
class RandomProgram {
 public:
  explicit RandomProgram(Random& random);

  std::string lp(Random& random) const;
  std::string mps(Random& random) const;

  std::size_t size() const { return columns_.size(); }
  static std::string name_of(std::size_t column);
  std::optional<int> objective_at(const std::vector<int>& values) const;  // if they are a solution
  std::optional<int> optimum() const;

 private:
  struct Column {
    int lower;
    int upper;
    int cost;
    bool bounded_by_row;
  };
  struct Row {
    std::vector<int> coefficients;
    std::optional<int> lower;
    std::optional<int> upper;
    std::optional<int> indicator;  // the value of the first column, which is binary, at which it must hold
  };

  static std::string lp_row(const Row& row, Random& random);
  std::string mps_sides(Random& random) const;
  std::string mps_bounds(Random& random) const;

  bool maximise_;
  int constant_;
  int product_;  // in the objective, of the last two columns
  std::vector<Column> columns_;
  std::vector<Row> rows_;
};

}  // namespace ratchet::testing
