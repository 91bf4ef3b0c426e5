#include "proof/model_proof.hpp"

#include <array>
#include <bit>
#include <numeric>
#include <utility>

namespace ratchet::proof {
namespace {

Id derive(Log& log, const Derivation& steps) { return log.add("pol" + steps.text() + ";\n"); }

}  // namespace

std::unique_ptr<ModelProof> ModelProof::of_formula(Log& log, const Model& model) {
  const Formula& formula = log.formula();
  Places places{std::vector<Var>(formula.names.size()), formula.provenance.rows, log.trivial()};
  std::iota(places.variables.begin(), places.variables.end(), 0);
  const VariableMap variables(formula.names, places.variables);
  for (const auto& [row, divisor] : formula.provenance.normalised) {
    places.rows[row] = derive(log, Derivation(variables, places.rows[row]).saturate().divide(divisor));
  }
  if (const Integer& cost = formula.cost_of_one; cost != 0) {
    Derivation link(variables, log.trivial());
    places.objective_link = derive(log, cost > 0 ? link.add(formula.provenance.constraints, cost)
                                                 : link.add_axiom(~Lit(model.variable_count), -cost));
  }
  places.variables.resize(model.variable_count);
  return std::make_unique<ModelProof>(log, model, std::move(places));
}

ModelProof::ModelProof(Log& log, const Model& model, Places places)
    : log_(log),
      places_(std::move(places)),
      variables_(log.formula().names, places_.variables),
      units_(model.literal_codes()) {
  new_lower_bound(model.objective.offset);
}

void ModelProof::append_escape(std::string& claim, const Integer& weight) const {
  const std::optional<Var> condition = goal().condition();
  if (!condition) return;
  append_number(claim, weight);
  log_.formula().names.append(claim, ~Lit(*condition));
}

Id ModelProof::find_clause(const Rows& rows, std::span<const Lit> clause) {
  const auto slot_of = [this](std::uint64_t print) -> std::pair<std::uint64_t, Id>& {
    const std::size_t mask = clauses_.size() - 1;
    std::size_t slot = print & mask;
    while (clauses_[slot].second != kNoId && clauses_[slot].first != print) slot = (slot + 1) & mask;
    return clauses_[slot];
  };
  std::call_once(clauses_listed_, [&] {
    clauses_.assign(std::bit_ceil(std::size_t{rows.size()} * 3 / 2 + 2), {0, kNoId});
    for (RowId id = 0; id < rows.size(); ++id) {
      if (!rows.is_clause(id)) continue;
      const std::uint64_t print = fingerprint(rows.literals(id));
      slot_of(print) = {print, row(id)};
    }
  });
  return slot_of(fingerprint(clause)).second;
}

Id ModelProof::unit(Lit lit) {
  if (units_[lit.code()] == kNoId) derive_together(std::array{lit}, Reasoning::propagation);
  return units_[lit.code()];
}

void ModelProof::derive_units(std::span<const Lit> literals, Reasoning reasoning) {
  constexpr std::size_t kBatchSize = 500;
  std::vector<Lit> batch;
  for (const Lit lit : literals) {
    if (lit.var() < variables_.size() && units_[lit.code()] == kNoId) batch.push_back(lit);
    if (batch.size() == kBatchSize) derive_together(std::exchange(batch, {}), reasoning);
  }
  if (!batch.empty()) derive_together(batch, reasoning);
}

void ModelProof::derive_together(std::span<const Lit> literals, Reasoning reasoning) {
  std::string step = reasoning == Reasoning::propagation ? "rup" : "red";
  for (const Lit lit : literals) variables_.append(step += " 1", lit);
  append_escape(step, std::ssize(literals));
  step += " >= " + std::to_string(literals.size());
  if (reasoning == Reasoning::purity) {
    step += " :";
    for (const Lit lit : literals) variables_.append_witness(step, lit);
  }
  const Id all = log_.add(step += ";\n");
  if (literals.size() == 1) return note_unit(literals.front(), all);
  const std::string number = std::to_string(all);
  for (const Lit lit : literals) {
    variables_.append(step = "rup 1", lit);
    append_escape(step, 1);
    note_unit(lit, log_.add(step.append(" >= 1 : ~ ").append(number).append(";\n")));
  }
  log_.add("deld " + number + ";\n", 0);
}

Id ModelProof::derive_below(const Integer& cost, const Integer& factor, const Derivation& rest) {
  const Goal::CostBound least = goal().bound_by(cost);
  Derivation steps(variables_, least.constraint);
  return derive(log_, steps.add(places_.objective_link).lower_degree(cost - least.cost).multiply(factor).add(rest));
}

std::shared_ptr<LowerBound> ModelProof::new_lower_bound(const Integer& value) const {
  return goal().new_lower_bound(places_.objective_link, value);
}

}  // namespace ratchet::proof
