#include "model/rows.hpp"

#include <algorithm>
#include <limits>
#include <stdexcept>

#include "support/prefetch.hpp"

namespace ratchet {
namespace {

RowKind kind_of(const Inequality& inequality) {
  if (inequality.terms.empty() || inequality.degree == 1) return RowKind::clause;
  if (inequality.terms.front().coefficient == 1) return RowKind::cardinality;
  Integer extent = inequality.degree;
  for (const Term& term : inequality.terms) extent += term.coefficient;
  return extent < (std::int64_t{1} << 62) ? RowKind::general : RowKind::wide;
}

}  // namespace

Integer Row::coefficient_sum() const {
  Integer sum;
  for (std::uint32_t position = 0; position < size(); ++position) sum += coefficient(position);
  return sum;
}

void Row::copy_to(Inequality& inequality) const {
  inequality.degree = degree();
  inequality.terms.clear();
  for (std::uint32_t position = 0; position < size(); ++position) {
    inequality.terms.push_back({coefficient(position), literals[position]});
  }
}

void Rows::close_row(std::uint32_t shape) {
  constexpr std::size_t kLimit = std::numeric_limits<std::uint32_t>::max() / 2;
  if (literals_.size() > kLimit || size() >= kLimit) {
    throw std::length_error("the constraints hold more than 2147483647 literals");
  }
  if (shape != 0) {
    shape_of_.resize(size(), 0);
    shape_of_.push_back(shape);
  }
  starts_.push_back(static_cast<std::uint32_t>(literals_.size()));
}

void Rows::add_clause(std::span<const Lit> clause) {
  for (const Lit lit : clause) literals_.push_back(lit);
  close_row(0);
}

void Rows::add(const Inequality& inequality) {
  for (const Term& term : inequality.terms) literals_.push_back(term.literal);
  Shape shape{inequality.degree.to_int64(), 0, kind_of(inequality)};
  if (shape.kind == RowKind::clause) return close_row(0);
  if (shape.kind == RowKind::general) {
    shape.first_number = static_cast<std::uint32_t>(narrow_coefficients_.size());
    for (const Term& term : inequality.terms) narrow_coefficients_.push_back(term.coefficient.to_int64());
  } else if (shape.kind == RowKind::wide) {
    shape.first_number = static_cast<std::uint32_t>(wide_numbers_.size());
    for (const Term& term : inequality.terms) wide_numbers_.push_back(term.coefficient);
    wide_numbers_.push_back(inequality.degree);
  }
  shapes_.push_back(shape);
  close_row(linear_count());
}

void Rows::add(const Row& row) {
  if (row.kind == RowKind::clause) return add_clause(row.literals);
  literals_.insert(literals_.end(), row.literals.begin(), row.literals.end());
  const std::size_t first_number = row.kind == RowKind::wide ? wide_numbers_.size() : narrow_coefficients_.size();
  if (row.kind == RowKind::general) {
    narrow_coefficients_.insert(narrow_coefficients_.end(), row.narrow_coefficients,
                                row.narrow_coefficients + row.size());
  } else if (row.kind == RowKind::wide) {
    wide_numbers_.insert(wide_numbers_.end(), row.wide_numbers, row.wide_numbers + row.size() + 1);
  }
  shapes_.push_back({row.narrow_degree, static_cast<std::uint32_t>(first_number), row.kind});
  close_row(linear_count());
}

void Rows::rename(std::span<const Var> renamed) {
  constexpr std::size_t kLookAhead = 32;
  for (std::size_t index = 0; index < literals_.size(); ++index) {
    prefetch(&renamed[literals_[std::min(index + kLookAhead, literals_.size() - 1)].var()]);
    literals_[index] = Lit(renamed[literals_[index].var()], literals_[index].negated());
  }
}

void Rows::reserve_like(const Rows& other, std::size_t extra_units) {
  literals_.reserve(other.literals_.size() + extra_units);
  starts_.reserve(other.starts_.size() + extra_units);
  shape_of_.reserve(other.shape_of_.size());
  shapes_.reserve(other.shapes_.size());
  narrow_coefficients_.reserve(other.narrow_coefficients_.size());
}

}  // namespace ratchet
