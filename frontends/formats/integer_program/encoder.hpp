#pragma once

#include "formats/integer_program/program.hpp"
#include "model/builder.hpp"

namespace ratchet::integer_program {

// Writes the columns of a whole program in binary, and its rows over those bits. Each function that adds rows to the
// model returns them.
class Encoder {
 public:
  // Gives the next column bits for the range, from its lower end on. Only a row cuts off the patterns beyond it.
  // A 0-1 variable is one bit of its own name, even if it is fixed. Bits that are never written out need no names.
  void add_column(const Column& column, const Interval& range, bool named = true);

  RowRange add_bounds(ColumnId column, const Interval& bounds);
  RowRange add_row(const Row& row);  // its indicator must be a 0-1 variable
  void add_costs(const std::vector<Entry>& objective, Goal goal);
  void add_objective(const FurtherObjective& further);

  Instance finish(const Units& units) &&;

 private:
  const BinaryInteger& bits_of(ColumnId column) const { return column == kNoColumn ? one_ : columns_[column]; }
  std::vector<Term> expand(const std::vector<Entry>& entries);
  RowRange add(const std::vector<Constraint>& constraints);
  RowRange add_set(const Row& set);

  ModelBuilder builder_;
  Names names_;
  FurtherObjectives further_;
  std::vector<BinaryInteger> columns_;
  BinaryInteger one_{1};
};

// The rows of a model that each part of its program became.
struct Trace {
  std::vector<RowRange> rows;    // by row
  std::vector<RowRange> ranges;  // by column
};

// The model of a whole program whose columns have these finite ranges. It fills the trace, if there is one.
Instance encode(const Program& program, const Ranges& ranges, const Units& units, Trace* trace = nullptr);

}  // namespace ratchet::integer_program
