#include "search/local/partial_colouring/partial_problem.hpp"

#include <algorithm>

namespace ratchet::partial_colouring {
namespace {

constexpr std::size_t kFewestChoices = 4;  // in a clause that may be violated

// The true term that the fewest rows need, of those that no other term implies.
Lit top_term(const Model& model, const Assignment& solution) {
  const std::vector<Lit> costly = cost_literals(model);
  std::vector<std::uint64_t> needs(model.variable_count, 0);
  for (RowId id = 0; id < model.rows.size(); ++id) {
    const Row row = model.rows[id];
    const Integer slack = row.slack(solution);
    const bool orders_terms = std::ranges::all_of(row.literals, [&](Lit lit) { return costly[lit.var()] != kFalse; });
    for (std::uint32_t at = 0; at < row.size() && row.coefficient(at) > slack; ++at) {
      if (solution.holds(row.literals[at])) needs[row.literals[at].var()] += orders_terms ? model.rows.size() : 1;
    }
  }
  Lit top = kFalse;
  for (const auto& [cost, lit] : model.objective.terms) {
    if (solution.holds(lit) && (top == kFalse || needs[lit.var()] < needs[top.var()])) top = lit;
  }
  return top;
}

std::optional<Presolved> without_top_term(const Model& whole, const Assignment& solution) {
  const Lit top = top_term(whole, solution);
  if (top == kFalse) return std::nullopt;
  std::vector<Lit> units;
  for (const auto& [cost, lit] : whole.objective.terms) {
    if (lit == top || !solution.holds(lit)) units.push_back(~lit);
  }
  return presolve(with_units({whole.variable_count, whole.rows, {}, {}}, units), {.rounds = 1});
}

// Of the shortest violated row; 0 if one is no clause.
std::size_t shortest_violation(const Rows& rows, const Assignment& values) {
  std::size_t shortest = rows.literal_count();
  for (RowId row = 0; row < rows.size(); ++row) {
    if (!rows[row].satisfied_by(values))
      shortest = std::min(shortest, rows.is_clause(row) ? rows.literals(row).size() : 0);
  }
  return shortest;
}

}  // namespace

std::optional<PartialProblem> PartialProblem::below(const Model& whole, const Assignment& solution) {
  std::optional<Presolved> rest = without_top_term(whole, solution);
  if (!rest) return std::nullopt;
  const Rows& rows = rest->model.rows;
  const Assignment kept = *rest->image_of(solution);
  const std::size_t shortest = shortest_violation(rows, kept);
  if (shortest < kFewestChoices) return std::nullopt;

  Model model{rest->model.variable_count, {}, {}, {}};
  std::vector<Lit> clause;
  for (RowId row = 0; row < rows.size(); ++row) {
    if (!rows.is_clause(row) || rows.literals(row).size() < std::max(kFewestChoices, shortest / 2)) {
      model.rows.add(rows[row]);
      continue;
    }
    clause.assign(rows.literals(row).begin(), rows.literals(row).end());
    model.objective.terms.push_back({1, clause.emplace_back(model.variable_count++)});
    model.rows.add_clause(clause);
  }
  Assignment start(model.variable_count);
  for (Var var = 0; var < kept.size(); ++var) start.make_true(kept.true_literal(var));
  return PartialProblem{std::move(model), std::move(start), std::move(rest->postsolve)};
}

}  // namespace ratchet::partial_colouring
