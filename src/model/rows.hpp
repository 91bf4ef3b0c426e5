#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/literal.hpp"
#include "model/normaliser.hpp"

namespace ratchet {

using RowId = std::uint32_t;
inline constexpr RowId kNoRow = ~RowId{0};

enum class RowKind : std::uint8_t {
  clause,       // all coefficients and the degree are 1
  cardinality,  // all coefficients are 1
  general,      // coefficients and degree sum to less than 2^62, so every slack fits an int64_t
  wide,         // anything larger
};

// A literal's place in a row.
struct Occurrence {
  RowId row = 0;
  std::uint32_t position = 0;
};

// A read-only view of one constraint in normal form: see Normaliser.
struct Row {
  RowKind kind = RowKind::clause;
  std::span<const Lit> literals;
  std::int64_t narrow_degree = 1;
  const std::int64_t* narrow_coefficients = nullptr;  // general rows only
  const Integer* wide_numbers = nullptr;              // wide rows only: the coefficients, then the degree

  std::uint32_t size() const { return static_cast<std::uint32_t>(literals.size()); }
  Integer degree() const { return kind == RowKind::wide ? wide_numbers[size()] : narrow_degree; }
  Integer coefficient(std::size_t position) const {
    if (kind == RowKind::wide) return wide_numbers[position];
    return narrow_coefficient(position);
  }

  // For rows that are not wide.
  std::int64_t narrow_coefficient(std::size_t position) const {
    return kind == RowKind::general ? narrow_coefficients[position] : 1;
  }
  template <class Values>
  std::int64_t narrow_slack(const Values& values) const {
    std::int64_t sum = -narrow_degree;
    if (kind != RowKind::general) {
      for (const Lit lit : literals) sum += static_cast<std::int64_t>(values.holds(lit));
      return sum;
    }
    for (std::uint32_t position = 0; position < size(); ++position) {
      sum += narrow_coefficients[position] * static_cast<std::int64_t>(values.holds(literals[position]));
    }
    return sum;
  }

  bool is_at_most_one() const { return kind == RowKind::cardinality && narrow_degree + 1 == size(); }  // false literal
  Integer coefficient_sum() const;

  // The sum over the true literals, less the degree.
  template <class Values>
  Integer slack(const Values& values) const {
    if (kind != RowKind::wide) return narrow_slack(values);
    Integer sum = -degree();
    for (std::uint32_t position = 0; position < size(); ++position) {
      if (values.holds(literals[position])) sum += wide_numbers[position];
    }
    return sum;
  }
  template <class Values>
  bool satisfied_by(const Values& values) const {
    return kind == RowKind::wide ? slack(values) >= 0 : narrow_slack(values) >= 0;
  }

  void copy_to(Inequality& inequality) const;
};

// Constraints in flat arrays. A clause costs its literals and at most eight bytes.
class Rows {
 public:
  // Both take normal forms, and throw std::length_error past 2^31 literals or rows.
  void add_clause(std::span<const Lit> clause);
  void add(const Inequality& inequality);
  void add(const Row& row);

  // Replaces each variable v by renamed[v].
  void rename(std::span<const Var> renamed);
  void reserve_like(const Rows& other, std::size_t extra_units = 0);

  RowId size() const { return static_cast<RowId>(starts_.size() - 1); }
  std::size_t literal_count() const { return literals_.size(); }

  std::span<const Lit> literals(RowId row) const {
    return {literals_.data() + starts_[row], literals_.data() + starts_[row + 1]};
  }
  // The literals of a row a little further on, so that a pass can ask for their data before it needs them.
  std::span<const Lit> literals_ahead_of(RowId row) const {
    constexpr RowId kLookAhead = 12;
    return row + kLookAhead < size() ? literals(row + kLookAhead) : std::span<const Lit>();
  }
  bool any_wide() const { return !wide_numbers_.empty(); }
  bool is_clause(RowId row) const { return shape_of(row) == 0; }

  // The rows that are not clauses have a dense numbering of their own, for data that only they need.
  std::uint32_t linear_count() const { return static_cast<std::uint32_t>(shapes_.size() - 1); }
  std::uint32_t linear_index(RowId row) const { return shape_of(row) - 1; }

  Row operator[](RowId row) const {
    const Shape& shape = shapes_[shape_of(row)];
    return {shape.kind, literals(row), shape.degree,
            shape.kind == RowKind::general ? &narrow_coefficients_[shape.first_number] : nullptr,
            shape.kind == RowKind::wide ? &wide_numbers_[shape.first_number] : nullptr};
  }

 private:
  struct Shape {
    std::int64_t degree = 1;
    std::uint32_t first_number = 0;
    RowKind kind = RowKind::clause;
  };

  std::uint32_t shape_of(RowId row) const { return row < shape_of_.size() ? shape_of_[row] : 0; }
  void close_row(std::uint32_t shape);

  std::vector<Lit> literals_;
  std::vector<std::uint32_t> starts_{0};
  std::vector<std::uint32_t> shape_of_;  // only up to the last row that is no clause
  std::vector<Shape> shapes_{Shape{}};   // all clauses share the first
  std::vector<std::int64_t> narrow_coefficients_;
  std::vector<Integer> wide_numbers_;
};

}  // namespace ratchet
