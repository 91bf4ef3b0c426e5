#include "presolve/substitution.hpp"

namespace ratchet {

Substitution::Substitution(Var variable_count) : images_(variable_count) {
  for (Var var = 0; var < variable_count; ++var) images_[var] = Lit(var);
}

Var Substitution::compact() {
  Substitution renaming(static_cast<Var>(images_.size()));
  Var count = 0;
  for (Var var = 0; var < images_.size(); ++var) {
    if (keeps(var)) renaming.replace(Lit(var), Lit(count++));
  }
  follow_with(renaming);
  return count;
}

void Substitution::follow_with(const Substitution& next) {
  for (Lit& image : images_) image = next(image);
}

Assignment Substitution::pull_back(const Assignment& values) const {
  Assignment pulled(static_cast<Var>(images_.size()));
  for (Var var = 0; var < images_.size(); ++var) {
    const Lit image = images_[var];
    const bool value = image.var() == kNoVar ? image == kTrue : values.holds(image);
    pulled.make_true(Lit(var, !value));
  }
  return pulled;
}

Model rewrite(const Model& model, const std::vector<bool>& dropped, const Substitution& substitution,
              Var variable_count) {
  Model result;
  result.variable_count = variable_count;
  result.rows.reserve_like(model.rows);
  Normaliser normaliser;
  std::vector<Lit> clause;
  Inequality inequality;
  for (RowId row = 0; row < model.rows.size(); ++row) {
    substitution.expect(model.rows.literals_ahead_of(row));
    if (dropped[row]) continue;
    if (model.rows.is_clause(row)) {
      clause.clear();
      for (const Lit lit : model.rows.literals(row)) clause.push_back(substitution(lit));
      if (normaliser.normalise(clause)) result.rows.add_clause(clause);
    } else {
      model.rows[row].copy_to(inequality);
      for (Term& term : inequality.terms) term.literal = substitution(term.literal);
      if (normaliser.normalise(inequality)) result.rows.add(inequality);
    }
  }
  result.objective = model.objective;
  for (Term& term : result.objective.terms) term.literal = substitution(term.literal);
  result.objective.offset += normaliser.merge(result.objective.terms);
  return result;
}

}  // namespace ratchet
