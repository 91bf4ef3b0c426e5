#include "portfolio/footprint.hpp"

namespace ratchet {

Footprint::Footprint(const Model& of) {
  const std::uint64_t literals = of.rows.literal_count();
  const std::uint64_t rows = of.rows.size();
  const std::uint64_t variables = of.variable_count;
  const std::uint64_t terms = of.objective.terms.size();
  std::uint64_t weighted = 0;  // literals of rows that are no clauses
  for (RowId row = 0; row < rows && of.rows.linear_count() > 0; ++row) {
    if (!of.rows.is_clause(row)) weighted += of.rows.literals(row).size();
  }
  model = 4 * literals + 8 * rows + 8 * weighted + 24 * terms;
  layout = model + 6 * literals + 4 * weighted + 44 * variables + 16 * terms;
  search = 4 * literals + 24 * (rows + terms) + 16 * weighted + 60 * variables;
  solver = 8 * literals + 24 * rows + 30 * weighted + 200 * variables;
  cadical = 2 * solver;
  network = 8 * literals + 24 * rows + 12 * weighted + 60 * variables;
  halves = (80U << 20U) + 30 * literals + 150 * variables;
  terrain = solver + 4 * literals + 8 * rows + 40 * variables;
  relaxation = solver + 80 * literals + 400 * (rows + variables);
}

}  // namespace ratchet
