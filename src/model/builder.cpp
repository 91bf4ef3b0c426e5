#include "model/builder.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace ratchet {
namespace {

// Lets one literal satisfy the row alone. The row stays in normal form.
void relax(Inequality& inequality, Lit escape) {
  inequality.terms.insert(inequality.terms.begin(), {inequality.degree, escape});
}

}  // namespace

Constraint implying(Constraint constraint, Lit lit) {
  constexpr std::array kOpposites{Relation::below,    Relation::above,     Relation::at_most,
                                  Relation::at_least, Relation::not_equal, Relation::equal};
  constraint.relation = kOpposites.at(static_cast<std::size_t>(constraint.relation));
  constraint.conditions = {~lit};
  return constraint;
}

Var ModelBuilder::new_variable() {
  if (model_.variable_count == kNoVar) throw std::length_error("the problem needs more than 2147483647 variables");
  return model_.variable_count++;
}

Var ModelBuilder::new_relaxer(const Integer& weight) {
  const Var relaxer = new_variable();
  add_cost({weight, Lit(relaxer)});
  return relaxer;
}

void ModelBuilder::replace_costs(const Objective& objective) {
  model_.objective = {0, objective.terms};
  merged_costs_ = 0;
  add_cost({objective.offset, kTrue});
}

void ModelBuilder::note_constraint(bool became_row) {
  ++provenance_->constraints;
  if (became_row) provenance_->rows.push_back(provenance_->constraints);
}

void ModelBuilder::note_side(bool becomes_row) {
  if (becomes_row && (normaliser_.last_was_saturated() || normaliser_.last_divisor() != 1)) {
    provenance_->normalised.emplace_back(static_cast<RowId>(provenance_->rows.size()), normaliser_.last_divisor());
  }
  note_constraint(becomes_row);
}

void ModelBuilder::add_clause(std::span<const Lit> clause) {
  clause_.assign(clause.begin(), clause.end());
  const bool needed = normaliser_.normalise(clause_);
  if (needed) model_.rows.add_clause(clause_);
  if (provenance_ == nullptr) return;
  ++provenance_->clauses;
  note_constraint(needed);
}

// A proof needs the checker's own relaxers, even those that could be saved.
void ModelBuilder::add_soft_clause(std::span<const Lit> clause, const Integer& weight) {
  if (provenance_ != nullptr) ++provenance_->clauses;
  const bool as_written = provenance_ != nullptr && clause.size() > 1;
  clause_.assign(clause.begin(), clause.end());
  const bool can_fail = normaliser_.normalise(clause_);
  if (!as_written && (weight == 0 || !can_fail)) return;
  if (!as_written && clause_.size() <= 1) return add_cost({weight, clause_.empty() ? kTrue : ~clause_.front()});
  const Var relaxer = new_relaxer(weight);
  clause_.emplace_back(relaxer);
  model_.soft_constraints.push_back({relaxer, kNoVar, model_.rows.size(), model_.rows.size() + (can_fail ? 1 : 0)});
  if (can_fail) model_.rows.add_clause(clause_);
  if (!as_written) return;
  provenance_->relaxed_clauses.push_back(provenance_->clauses);
  note_constraint(can_fail);
}

// Adds the side "sign * sum >= sign * bound + margin, or else `escape`".
void ModelBuilder::lower_side(const Constraint& constraint, int sign, int margin, Lit escape) {
  Inequality side{constraint.terms, constraint.bound * sign + margin};
  for (Term& term : side.terms) term.coefficient *= sign;
  const bool needed = normaliser_.normalise(side);
  if (provenance_ != nullptr) note_side(needed);
  if (!needed) return;
  if (!constraint.conditions.empty()) {
    for (const Lit condition : constraint.conditions) side.terms.push_back({side.degree, ~condition});
    if (!normaliser_.normalise(side)) return;
  }
  if (escape != kFalse) relax(side, escape);
  sides_.push_back(std::move(side));
}

// Fills sides_, and returns the selector if the constraint needs one.
Var ModelBuilder::lower(const Constraint& constraint) {
  sides_.clear();
  const Relation relation = constraint.relation;
  const bool strict = relation == Relation::above || relation == Relation::below || relation == Relation::not_equal;
  const Var selector = relation == Relation::not_equal ? new_variable() : kNoVar;
  const auto escape = [&](bool negated) { return selector == kNoVar ? kFalse : Lit(selector, negated); };
  const int margin = strict ? 1 : 0;
  if (relation != Relation::at_most && relation != Relation::below) lower_side(constraint, 1, margin, escape(false));
  if (relation != Relation::at_least && relation != Relation::above) lower_side(constraint, -1, margin, escape(true));
  return selector;
}

void ModelBuilder::add(const Constraint& constraint) {
  lower(constraint);
  for (const Inequality& side : sides_) model_.rows.add(side);
}

void ModelBuilder::add_soft(const Constraint& constraint, const Integer& weight) {
  if (weight == 0) return;
  const Var selector = lower(constraint);
  if (sides_.empty()) return;
  if (sides_.size() == 1 && sides_.front().terms.size() == 1 && selector == kNoVar) {
    return add_cost({weight, ~sides_.front().terms.front().literal});
  }
  const Var relaxer = new_relaxer(weight);
  const RowId first_row = model_.rows.size();
  for (Inequality& side : sides_) {
    relax(side, Lit(relaxer));
    model_.rows.add(side);
  }
  model_.soft_constraints.push_back({relaxer, selector, first_row, model_.rows.size()});
}

Lit ModelBuilder::product(std::span<const Lit> factors) {
  if (factors.size() == 1) return factors.front();
  std::vector<Lit> some_false;
  for (const Lit factor : factors) some_false.push_back(~factor);
  if (!normaliser_.normalise(some_false)) return kFalse;
  if (some_false.size() <= 1) return some_false.empty() ? kTrue : ~some_false.front();
  std::sort(some_false.begin(), some_false.end());
  const auto [entry, fresh] = products_.try_emplace(some_false);
  if (!fresh) return entry->second;

  const Lit all_true = entry->second = Lit(new_variable());
  for (const Lit lit : some_false) model_.rows.add_clause(std::array{~all_true, ~lit});
  some_false.push_back(all_true);
  model_.rows.add_clause(some_false);
  return all_true;
}

std::vector<Var> renumbering(std::span<const Var> leading, Var variable_count) {
  std::vector<Var> renamed(variable_count, kNoVar);
  Var next = 0;
  for (const Var var : leading) renamed[var] = next++;
  for (Var& name : renamed) {
    if (name == kNoVar) name = next++;
  }
  return renamed;
}

void ModelBuilder::renumber(std::span<const Var> leading) {
  if (leading.empty()) return;
  const std::vector<Var> renamed = renumbering(leading, model_.variable_count);
  if (std::is_sorted(renamed.begin(), renamed.end())) return;
  model_.rows.rename(renamed);
  for (Term& term : model_.objective.terms) term.literal = Lit(renamed[term.literal.var()], term.literal.negated());
  for (SoftConstraint& soft : model_.soft_constraints) {
    soft.relaxer = renamed[soft.relaxer];
    if (soft.selector != kNoVar) soft.selector = renamed[soft.selector];
  }
}

Model ModelBuilder::finish(std::span<const Var> leading) && {
  Objective& objective = model_.objective;
  if (has_new_costs()) objective.offset += normaliser_.merge(objective.terms);
  if (top_) add({objective.terms, Relation::below, *top_ - objective.offset});
  renumber(leading);
  return std::move(model_);
}

}  // namespace ratchet
