#include "model/components.hpp"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <map>
#include <numeric>

namespace ratchet {
namespace {

// Two variables get the same label if they are in one component, or both in small ones.
std::vector<Var> label_variables(const Model& model, Var fewest_variables) {
  boost::disjoint_sets_with_storage<> sets(model.variable_count);
  for (RowId row = 0; row < model.rows.size(); ++row) {
    const std::span<const Lit> literals = model.rows.literals(row);
    for (const Lit lit : literals) sets.union_set(literals.front().var(), lit.var());
  }
  std::vector<Var> labels(model.variable_count);
  std::vector<Var> sizes(model.variable_count, 0);
  for (Var var = 0; var < model.variable_count; ++var) ++sizes[labels[var] = sets.find_set(var)];
  for (Var& label : labels) {
    if (sizes[label] < fewest_variables) label = model.variable_count;
  }
  return labels;
}

// A search of the whole is as good as one of a part that is nearly all of it, and its workers share more.
bool is_worth_splitting(const std::vector<Component>& parts) {
  constexpr double kMostShareOfLargest = 0.8;
  double literals = 0;
  for (const Component& part : parts) literals += static_cast<double>(part.literals);
  return static_cast<double>(parts.front().literals) < kMostShareOfLargest * literals;
}

}  // namespace

Component whole_of(const Model& model) {
  Component whole{std::vector<Var>(model.variable_count),
                  std::vector<RowId>(model.rows.size()),
                  {0, model.objective.terms},
                  model.rows.literal_count()};
  std::iota(whole.variables.begin(), whole.variables.end(), 0);
  std::iota(whole.rows.begin(), whole.rows.end(), 0);
  return whole;
}

Components::Components(const Model& model, Var fewest_variables) : model_(model) {
  const std::vector<Var> labels = label_variables(model, fewest_variables);
  std::map<Var, Component> by_label;
  for (const Term& term : model.objective.terms) by_label[labels[term.literal.var()]].objective.terms.push_back(term);
  if (by_label.size() < 2 || by_label.size() > kMostParts) return;

  std::vector<Var> places(model.variable_count);
  for (Var var = 0; var < model.variable_count; ++var) {
    const auto part = by_label.find(labels[var]);
    if (part == by_label.end()) continue;
    places[var] = static_cast<Var>(part->second.variables.size());
    part->second.variables.push_back(var);
  }
  for (RowId row = 0; row < model.rows.size(); ++row) {
    const std::span<const Lit> literals = model.rows.literals(row);
    const auto part = literals.empty() ? by_label.end() : by_label.find(labels[literals.front().var()]);
    if (part == by_label.end()) continue;
    part->second.rows.push_back(row);
    part->second.literals += literals.size();
  }
  std::vector<Component> parts;
  parts.reserve(by_label.size());
  for (auto& [label, part] : by_label) parts.push_back(std::move(part));
  std::ranges::stable_sort(parts, std::greater(), &Component::literals);
  if (!is_worth_splitting(parts)) return;
  parts_ = std::move(parts);
  place_in_part_ = std::move(places);
}

Model Components::model_of(const Component& part) const {
  Model model{static_cast<Var>(part.variables.size()), {}, part.objective, {}};
  for (const RowId row : part.rows) model.rows.add(model_.rows[row]);
  model.rows.rename(place_in_part_);
  for (Term& term : model.objective.terms)
    term.literal = Lit(place_in_part_[term.literal.var()], term.literal.negated());
  if (model_.clausal()) model.recovered_rows = model.rows.linear_count();
  return model;
}

}  // namespace ratchet
