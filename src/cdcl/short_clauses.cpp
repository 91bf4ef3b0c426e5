#include "cdcl/short_clauses.hpp"

namespace ratchet::cdcl {

ShortClauses::ShortClauses(const Model& model)
    : variable_count_(model.variable_count), others_(2 * model.literal_codes(), [&rows = model.rows](auto emit) {
        for (RowId row = 0; row < rows.size(); ++row) {
          if (!holds(rows, row)) continue;
          const std::span<const Lit> clause = rows.literals(row);
          for (const Lit lit : clause) {
            for (const Lit other : clause) {
              if (other != lit) emit(key_of(lit, clause.size()), other);
            }
          }
        }
      }) {}

}  // namespace ratchet::cdcl
