#include "search/local/skeleton/guards.hpp"

#include <algorithm>
#include <functional>

#include "support/flat_lists.hpp"
#include "support/stamp_set.hpp"

namespace ratchet::skeleton {
namespace {

constexpr std::size_t kLongestClause = 64;   // each is read once for each of its literals
constexpr std::uint32_t kFewestGuarded = 8;  // fewer variables may share a literal by chance

FlatLists<RowId> list_clauses_by_literal(const Model& model) {
  return {model.literal_codes(), [&](auto emit) {
            for (RowId row = 0; row < model.rows.size(); ++row) {
              const std::span<const Lit> clause = model.rows.literals(row);
              if (!model.rows.is_clause(row) || clause.size() < 3 || clause.size() > kLongestClause) continue;
              for (const Lit lit : clause) emit(lit.code(), row);
            }
          }};
}

}  // namespace

// A literal of the objective is no guard, as fixing it would fix its cost.
Guards::Guards(const Model& model) : ticks(3 * std::uint64_t{model.rows.literal_count()}) {
  const FlatLists<RowId> clauses = list_clauses_by_literal(model);
  const std::vector<Lit> costly = cost_literals(model);
  std::vector<std::uint32_t> guarded(model.literal_codes(), 0);
  StampSet seen(model.literal_codes());
  for (std::uint32_t code = 0; code < guarded.size(); ++code) {
    const Lit guard = Lit::from_code(code);
    if (clauses[code].size() < kFewestGuarded || costly[guard.var()] != kFalse) continue;
    seen.clear();
    for (const RowId row : clauses[code]) {
      for (const Lit lit : model.rows.literals(row)) {
        if (seen.insert(lit.code()) && seen.contains((~lit).code())) ++guarded[code];
      }
      ticks += 4 + model.rows.literals(row).size() / 2;
    }
    if (guarded[code] < kFewestGuarded) continue;
    literals.push_back(guard);
    reach += guarded[code];
  }
  std::ranges::stable_sort(literals, std::greater(), [&](Lit lit) { return guarded[lit.code()]; });
}

}  // namespace ratchet::skeleton
