#include "model/residual_rows.hpp"

#include <algorithm>

namespace ratchet {

ResidualRows::ResidualRows(const Rows& rows, Var variable_count)
    : rows_(rows), assigned_(variable_count), values_(variable_count), open_(rows.size()) {
  linear_.reserve(rows.linear_count());
  for (RowId id = 0; id < rows.size(); ++id) {
    open_[id] = static_cast<std::uint32_t>(rows.literals(id).size());
    if (rows.is_clause(id)) continue;
    const Row row = rows[id];
    linear_.push_back({row.degree(), row.coefficient_sum() - row.degree()});
  }
}

bool ResidualRows::take_true(Occurrence occurrence) {
  Integer& need = linear(occurrence.row).need;
  need -= rows_[occurrence.row].coefficient(occurrence.position);
  return need <= 0;
}

void ResidualRows::skip_assigned(std::span<const Lit> literals, std::uint32_t& first, std::uint32_t& second) const {
  while (first < literals.size() && assigned(literals[first].var())) ++first;
  second = std::max(second, first + 1);
  while (second < literals.size() && assigned(literals[second].var())) ++second;
}

ResidualRows::Tightness ResidualRows::linear_tightness(RowId row) {
  if (satisfied(row) || lost(row)) return Tightness::loose;
  const Row terms = rows_[row];
  Linear& rest = linear(row);
  skip_assigned(terms.literals, rest.first, rest.second);
  if (rest.first >= terms.size()) return Tightness::loose;
  const Integer largest = terms.coefficient(rest.first);
  if (largest > rest.room) return Tightness::unit;
  const bool binary = rest.second < terms.size() && largest + terms.coefficient(rest.second) > rest.room;
  return binary ? Tightness::binary : Tightness::loose;
}

std::pair<Lit, Lit> ResidualRows::heaviest_free(RowId row) {
  const std::span<const Lit> literals = rows_.literals(row);
  Linear from_start;
  Linear& rest = rows_.is_clause(row) ? from_start : linear(row);
  skip_assigned(literals, rest.first, rest.second);
  const auto at = [&](std::uint32_t position) { return position < literals.size() ? literals[position] : kFalse; };
  return {at(rest.first), at(rest.second)};
}

}  // namespace ratchet
