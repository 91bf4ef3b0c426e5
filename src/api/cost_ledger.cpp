#include "api/cost_ledger.hpp"

namespace ratchet {
namespace {

void add_multiple(ModelBuilder& builder, const Objective& sum, const Integer& factor) {
  builder.add_cost({sum.offset * factor, kTrue});
  for (const auto& [cost, lit] : sum.terms) builder.add_cost({cost * factor, lit});
}

}  // namespace

void CostLedger::follow(std::span<const Var> renamed) {
  rename_variables(objective_.terms, renamed);
  for (Group& group : groups_) rename_variables(group.violation.terms, renamed);
}

// The editor's unit only ever becomes a whole fraction of what it was.
void CostLedger::follow_unit(const Editor& editor) {
  if (unit_ == editor.units().unit) return;
  const Integer factor = (unit_ / editor.units().unit).numerator();
  objective_.offset *= factor;
  for (Term& term : objective_.terms) term.coefficient *= factor;
  unit_ = editor.units().unit;
}

// Merging keeps the memory flat where weights change again and again.
void CostLedger::add_to_objective(Editor& editor, Term term) {
  constexpr std::size_t kSpareTerms = 1000;
  follow_unit(editor);
  objective_.terms.push_back(term);
  editor.builder().add_cost(std::move(term));
  if (objective_.terms.size() < 2 * merged_terms_ + kSpareTerms) return;
  objective_.offset += Normaliser().merge(objective_.terms);
  merged_terms_ = objective_.terms.size();
}

void CostLedger::take_back_objective(Editor& editor) {
  follow_unit(editor);
  add_multiple(editor.builder(), std::exchange(objective_, {}), -1);
  editor.drop_offset_of_units();
}

std::size_t CostLedger::add_group(std::vector<Term> violation) {
  const Integer offset = Normaliser().merge(violation);
  groups_.push_back({{offset, std::move(violation)}});
  return groups_.size() - 1;
}

void CostLedger::set_weight(Editor& editor, std::size_t group, const Fraction& weight) {
  const Integer change = editor.count_in_units(weight - std::exchange(groups_[group].weight, weight));
  add_multiple(editor.builder(), groups_[group].violation, change);
}

std::vector<std::size_t> CostLedger::violated_groups(const Assignment& values) const {
  std::vector<std::size_t> violated;
  for (std::size_t group = 0; group < groups_.size(); ++group) {
    if (groups_[group].violation.value(values) > 0) violated.push_back(group);
  }
  return violated;
}

}  // namespace ratchet
