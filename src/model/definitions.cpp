#include "model/definitions.hpp"

#include <algorithm>
#include <unordered_map>

#include "model/fingerprint.hpp"
#include "support/flat_lists.hpp"
#include "support/stamp_set.hpp"

namespace ratchet {
namespace {

constexpr std::uint64_t kMostPairs = 64;  // of rows to compare for one variable

class Peeler {
 public:
  Peeler(const Model& model, Definitions& result)
      : rows_(model.rows),
        result_(result),
        occurrences_(model.literal_codes(),
                     [&](auto emit) {
                       for (RowId row = 0; row < rows_.size(); ++row) {
                         for (const Lit lit : rows_.literals(row)) emit(lit.code(), row);
                       }
                     }),
        cost_literals_(cost_literals(model)),
        left_(model.literal_codes()),
        queued_(model.variable_count, true),
        marks_(model.literal_codes()) {
    for (std::uint32_t code = 0; code < left_.size(); ++code)
      left_[code] = static_cast<RowId>(occurrences_[code].size());
    for (Var var = model.variable_count; var-- > 0;) queue_.push_back(var);  // auxiliaries tend to come last
    for (RowId row = 0; row < rows_.size(); ++row) {
      if (rows_.is_clause(row) && rows_.literals(row).size() >= 4)
        long_clauses_.emplace(fingerprint(rows_.literals(row)), row);
    }
  }

  void run() {
    if (rows_.linear_count() > 0) set_aside_rows_of_products();
    for (std::size_t next = 0; next < queue_.size() && work_left_ > 0; ++next) {
      const Var var = queue_[next];
      queued_[var] = false;
      const Lit preferred = cost_literals_[var] == kFalse ? Lit(var) : cost_literals_[var];
      if (definable(preferred)) {
        define(preferred);
      } else if (cost_literals_[var] == kFalse && left_[preferred.code()] == 0 && definable(~preferred)) {
        define(~preferred);
      }
    }
  }

 private:
  // Whether the literal's clauses are those of a conjunction, as far as their number and lengths show.
  bool looks_like_product(Lit lit) const {
    std::size_t factors = 0;
    for (const RowId row : occurrences_[(~lit).code()]) {
      if (rows_.is_clause(row) && rows_.literals(row).size() != 2) return false;
      factors += rows_.is_clause(row) ? 1U : 0U;
    }
    std::size_t length = 0;
    for (const RowId row : occurrences_[lit.code()]) length += rows_.is_clause(row) ? rows_.literals(row).size() : 0;
    return factors > 1 && length == factors + 1;
  }

  void set_aside_rows_of_products() {
    std::vector<bool> is_product(queued_.size());
    for (Var var = 0; var < is_product.size(); ++var) is_product[var] = looks_like_product(Lit(var));
    for (RowId row = 0; row < rows_.size(); ++row) {
      const std::span<const Lit> literals = rows_.literals(row);
      if (rows_.is_clause(row) || rows_[row].is_at_most_one()) continue;
      if (2 * std::ranges::count_if(literals, [&](Lit lit) { return static_cast<bool>(is_product[lit.var()]); }) <=
          std::ssize(literals))
        continue;
      result_.checked.push_back(row);
      set_aside(row, kTrue, kNoVar);
    }
  }

  std::vector<RowId> rows_left(Lit lit) {
    std::vector<RowId> rows;
    work_left_ -= std::ssize(occurrences_[lit.code()]);
    for (const RowId row : occurrences_[lit.code()]) {
      if (result_.heads[row] != kFalse) continue;
      rows.push_back(row);
      work_left_ -= std::ssize(rows_.literals(row));
    }
    return rows;
  }

  bool satisfies_alone(Lit lit, RowId id) const {
    const Row row = rows_[id];
    if (row.kind == RowKind::clause) return true;
    for (std::uint32_t position = 0; position < row.size() && row.coefficient(position) == row.degree(); ++position) {
      if (row.literals[position] == lit) return true;
    }
    return false;
  }

  // Whether the other row holds whenever the clause depends on the variable.
  bool excludes(RowId clause, RowId other, Var var) {
    if (!rows_.is_clause(clause)) return false;
    marks_.clear();
    for (const Lit lit : rows_.literals(clause)) {
      if (lit.var() != var) marks_.insert((~lit).code());
    }
    const Row row = rows_[other];
    Integer missing = row.degree();
    for (std::uint32_t position = 0; position < row.size(); ++position) {
      if (marks_.contains(row.literals[position].code())) missing -= row.coefficient(position);
    }
    return missing <= 0;
  }

  // Whether the two clauses resolve to a third, as they do when they split an exactly-one group between them.
  bool resolve_to_a_row(RowId one, RowId other, Var var) {
    if (!rows_.is_clause(one) || !rows_.is_clause(other)) return false;
    marks_.clear();
    resolvent_.clear();
    for (const RowId row : {one, other}) {
      for (const Lit lit : rows_.literals(row)) {
        if (lit.var() != var && marks_.insert(lit.code())) resolvent_.push_back(lit);
      }
    }
    const auto found = long_clauses_.find(fingerprint(resolvent_));
    return found != long_clauses_.end() &&
           std::ranges::all_of(rows_.literals(found->second), [&](Lit lit) { return marks_.contains(lit.code()); });
  }

  bool definable(Lit lit) {
    const std::uint64_t asking = left_[lit.code()];
    const std::uint64_t opposing = left_[(~lit).code()];
    if (asking == 0 || asking * opposing > kMostPairs) return false;
    // Defined in one direction, it is made true only when it must be, so that must not be of use elsewhere.
    if (opposing == 0 && asking < occurrences_[lit.code()].size()) return false;
    const std::vector<RowId> ours = rows_left(lit);
    const std::vector<RowId> theirs = rows_left(~lit);
    return std::ranges::all_of(ours, [&](RowId row) { return satisfies_alone(lit, row); }) &&
           std::ranges::all_of(theirs, [&](RowId second) {
             const auto apart = [&](RowId first) {
               return excludes(first, second, lit.var()) || excludes(second, first, lit.var()) ||
                      resolve_to_a_row(first, second, lit.var());
             };
             return satisfies_alone(~lit, second) && std::ranges::all_of(ours, apart);
           });
  }

  void set_aside(RowId row, Lit head, Var owner) {
    result_.heads[row] = head;
    for (const Lit lit : rows_.literals(row)) {
      --left_[lit.code()];
      if (lit.var() == owner) continue;
      result_.used[lit.var()] = true;
      if (queued_[lit.var()]) continue;
      queued_[lit.var()] = true;
      queue_.push_back(lit.var());
    }
  }

  void define(Lit head) {
    result_.defined.push_back(head);
    for (const Lit side : {head, ~head}) {
      for (const RowId row : rows_left(side)) set_aside(row, side == head ? head : kTrue, head.var());
    }
  }

  const Rows& rows_;
  Definitions& result_;
  FlatLists<RowId> occurrences_;
  std::vector<Lit> cost_literals_;
  std::vector<RowId> left_;  // by literal, its rows that are not set aside
  std::vector<Var> queue_;
  std::vector<bool> queued_;
  StampSet marks_;
  std::vector<Lit> resolvent_;
  std::int64_t work_left_ =
      1'000'000 + 20 * static_cast<std::int64_t>(rows_.literal_count());  // long rows are quadratic
  std::unordered_map<std::uint64_t, RowId> long_clauses_;                 // by fingerprint
};

}  // namespace

Definitions::Definitions(const Model& model) : heads(model.rows.size(), kFalse), used(model.variable_count, false) {
  Peeler(model, *this).run();
}

}  // namespace ratchet
