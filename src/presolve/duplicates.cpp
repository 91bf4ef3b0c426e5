#include "presolve/duplicates.hpp"

#include <algorithm>
#include <bit>

#include "model/relaxers.hpp"
#include "support/prefetch.hpp"
#include "support/random.hpp"

namespace ratchet {
namespace {

// A row with its relaxer, if it has one, renamed to kTrue.
struct Anonymous {
  Row row;
  Lit relaxer;

  Lit literal(std::uint32_t position) const {
    return row.literals[position] == relaxer ? kTrue : row.literals[position];
  }

  // A sum, so that the order of the terms does not matter.
  std::uint64_t hash() const {
    auto sum = static_cast<std::uint64_t>(row.narrow_degree);
    for (std::uint32_t position = 0; position < row.size(); ++position) {
      sum += mix(literal(position).code() + (static_cast<std::uint64_t>(row.narrow_coefficient(position)) << 32U));
    }
    return mix(sum);
  }

  std::vector<std::pair<std::uint32_t, Integer>> sorted_terms() const {
    std::vector<std::pair<std::uint32_t, Integer>> terms;
    terms.reserve(row.size());
    for (std::uint32_t position = 0; position < row.size(); ++position) {
      terms.emplace_back(literal(position).code(), row.coefficient(position));
    }
    std::sort(terms.begin(), terms.end(), [](const auto& left, const auto& right) { return left.first < right.first; });
    return terms;
  }

  bool same_as(const Anonymous& other) const {
    return row.degree() == other.row.degree() && sorted_terms() == other.sorted_terms();
  }
};

}  // namespace

std::vector<bool> find_duplicate_rows(const Model& model, Substitution& substitution, PresolveLog* log) {
  const Rows& rows = model.rows;
  const std::vector<Lit> relaxers = find_relaxers(model);
  const auto anonymous = [&](RowId row) { return Anonymous{rows[row], relaxers[row]}; };
  std::vector<std::uint32_t> hashes(rows.size());
  for (RowId row = 0; row < rows.size(); ++row) hashes[row] = static_cast<std::uint32_t>(anonymous(row).hash());

  constexpr RowId kLookAhead = 16;
  const std::size_t mask = std::bit_ceil(2 * std::size_t{rows.size()} + 1) - 1;
  std::vector<RowId> table(mask + 1, kNoRow);
  std::vector<bool> duplicate(rows.size(), false);
  std::vector<std::pair<Lit, Lit>> merged;
  const auto may_merge = [&](RowId row) {
    return log == nullptr || (log->may_cut_off_solutions() && rows.is_clause(row));
  };
  for (RowId row = 0; row < rows.size(); ++row) {
    if (row + kLookAhead < rows.size()) prefetch(&table[hashes[row + kLookAhead] & mask]);
    const auto repeats = [&](RowId other) {
      return hashes[other] == hashes[row] && anonymous(row).same_as(anonymous(other));
    };
    std::size_t slot = hashes[row] & mask;
    while (table[slot] != kNoRow && !repeats(table[slot])) slot = (slot + 1) & mask;
    if (table[slot] == kNoRow) {
      table[slot] = row;
      continue;
    }
    const Lit original = relaxers[table[slot]];
    if (original == kFalse) {
      duplicate[row] = true;
    } else if (may_merge(row) && substitution.keeps(original.var()) && substitution.keeps(relaxers[row].var())) {
      substitution.replace(relaxers[row], original);
      if (log != nullptr) merged.emplace_back(relaxers[row], original);
      duplicate[row] = true;
    }
  }
  if (log != nullptr) log->merge_relaxers(merged);
  return duplicate;
}

}  // namespace ratchet
