#include "model/ranges.hpp"

#include <optional>
#include <unordered_map>

#include "model/fingerprint.hpp"

namespace ratchet {
namespace {

// Raising a coefficient only weakens a row, so the range holds however the two rows came about.
std::optional<Range> range_of(const Rows& rows, RowId first, RowId second, std::vector<std::uint32_t>& positions) {
  const Row one = rows[first];
  const Row other = rows[second];
  if (one.size() != other.size()) return std::nullopt;
  for (std::uint32_t at = 0; at < other.size(); ++at) positions[other.literals[at].var()] = at;
  Range range{{}, one.degree(), -other.degree(), first, second};
  for (std::uint32_t at = 0; at < one.size(); ++at) {
    const std::uint32_t there = positions[one.literals[at].var()];
    if (there >= other.size() || other.literals[there] != ~one.literals[at]) return std::nullopt;
    range.terms.push_back({std::max(one.coefficient(at), other.coefficient(there)), one.literals[at]});
    range.most += range.terms.back().coefficient;
  }
  return range;
}

}  // namespace

// Two clauses make an equation only of two literals, which is an equivalence.
std::vector<Range> find_ranges(const Model& model) {
  const Rows& rows = model.rows;
  if (rows.linear_count() == 0) return {};
  std::unordered_map<std::uint64_t, RowId> linear_rows;
  for (RowId row = 0; row < rows.size(); ++row) {
    if (!rows.is_clause(row)) linear_rows.emplace(fingerprint(rows.literals(row), true), row);
  }
  std::vector<Range> ranges;
  std::vector<std::uint32_t> positions(model.variable_count, 0);
  for (RowId row = 0; row < rows.size(); ++row) {
    if (rows.is_clause(row) && rows.literals(row).size() < 3) continue;
    const auto opposite = linear_rows.find(fingerprint(rows.literals(row)));
    if (opposite == linear_rows.end() || (!rows.is_clause(row) && opposite->second < row)) continue;
    if (std::optional<Range> range = range_of(rows, row, opposite->second, positions))
      ranges.push_back(std::move(*range));
  }
  return ranges;
}

std::vector<Range> find_equations(const Model& model) {
  std::vector<Range> ranges = find_ranges(model);
  std::erase_if(ranges, [](const Range& range) { return !range.is_equation(); });
  return ranges;
}

}  // namespace ratchet
