#include "incremental/last_answer.hpp"

#include <algorithm>

namespace ratchet::incremental {

void LastAnswer::note(const Outcome& outcome, const Model& model, std::span<const Lit> sorted_assumptions) {
  if (outcome.status == Status::unsatisfiable) return;
  if (!bound_ || outcome.lower_bound > *bound_ ||
      !std::ranges::includes(sorted_assumptions, bound_assumptions_, std::less())) {
    bound_ = outcome.lower_bound;
    bound_assumptions_.assign(sorted_assumptions.begin(), sorted_assumptions.end());
  }
  if (!outcome.has_solution()) return;
  values_ = outcome.values;
  cost_ = outcome.cost;
  satisfied_rows_ = model.rows.size();
}

void LastAnswer::follow(const Changes& changes) {
  if (changes.objective) bound_ = cost_ = std::nullopt;
  if (changes.renamed.empty()) return;
  const auto renamed = [&](Lit lit) { return Lit(changes.renamed[lit.var()], lit.negated()); };
  for (Lit& lit : bound_assumptions_) lit = renamed(lit);
  std::sort(bound_assumptions_.begin(), bound_assumptions_.end());
  if (!values_) return;
  Assignment values(static_cast<Var>(changes.renamed.size()));
  for (Var var = 0; var < values_->size(); ++var) values.make_true(renamed(values_->true_literal(var)));
  values_ = std::make_shared<const Assignment>(std::move(values));
  satisfied_rows_ = 0;
}

void LastAnswer::check_solution(const Model& model) {
  bool holds = true;
  if (values_->size() < model.variable_count || satisfied_rows_ == 0) {
    Assignment values(model.variable_count);
    for (Var var = 0; var < values_->size(); ++var) values.make_true(values_->true_literal(var));
    cost_ = evaluate(model, values);
    holds = cost_.has_value();
    values_ = std::make_shared<const Assignment>(std::move(values));
  } else {
    for (RowId row = satisfied_rows_; holds && row < model.rows.size(); ++row)
      holds = model.rows[row].satisfied_by(*values_);
    if (holds && !cost_) cost_ = model.objective.value(*values_);
  }
  satisfied_rows_ = model.rows.size();
  if (!holds) values_.reset();
}

Outcome LastAnswer::what_holds(const Model& model, std::span<const Lit> sorted_assumptions) {
  const bool bound_holds = bound_ && std::ranges::includes(sorted_assumptions, bound_assumptions_, std::less());
  Outcome outcome{.lower_bound = bound_holds ? *bound_ : model.objective.offset};
  if (values_) check_solution(model);
  if (values_ && std::ranges::all_of(sorted_assumptions, [&](Lit lit) { return values_->holds(lit); }))
    outcome.improve(*cost_, values_, "start");
  return outcome;
}

}  // namespace ratchet::incremental
