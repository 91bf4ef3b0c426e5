#include "ratchet/solver.hpp"

#include <stdexcept>

#include "api/claim.hpp"
#include "api/run_record.hpp"
#include "api/solver_state.hpp"
#include "api/whole_constraint.hpp"

namespace ratchet {
namespace {

void refuse_for_several_objectives(const Options& options) {
  if (options.target || options.gap || options.absolute_gap)
    throw std::invalid_argument("a target or a gap is for one objective, but there are several");
  if (!options.proof.empty()) throw std::invalid_argument("a proof is for one objective, but there are several");
}

}  // namespace

Solver Access::solver_of(Instance instance, const Cluster& cluster) {
  Solver solver;
  solver.state_ = std::make_unique<Solver::State>(std::move(instance), cluster);
  return solver;
}

void Access::with_instance(Solver& solver, const std::function<void(const Instance&)>& use) {
  const Claim state(solver.state_);
  use(state->finished());
}

Solver::Solver() : state_(std::make_unique<State>()) {}
Solver::Solver(Solver&& other) noexcept = default;
Solver& Solver::operator=(Solver&& other) noexcept = default;
Solver::~Solver() = default;

Literal Solver::add_integer(const Number& lower, const Number& upper) {
  const Claim state(state_);
  const Integer least = Access::fraction_of(meant_by(lower)).ceiling();
  const Integer most = Access::fraction_of(meant_by(upper)).floor();
  if (least > most)
    throw std::invalid_argument("no integer lies between " + lower.to_string() + " and " + upper.to_string());
  return static_cast<Literal>(state->edit().add_integer(least, most));
}

void Solver::add_clause(const std::vector<Literal>& clause) {
  const Claim state(state_);
  state->add_hard([&](ModelBuilder& builder) { builder.add_clause(state->lits_of(clause)); });
}

void Solver::add_soft_clause(const std::vector<Literal>& clause, const Number& weight) {
  const Claim state(state_);
  check_weight(weight);
  const std::vector<Lit> lits = state->lits_of(clause);
  state->edit().builder().add_soft_clause(lits, state->cost_of(weight));
}

void Solver::add_constraint(const std::vector<Summand>& sum, Sense sense, const Number& bound) {
  const Claim state(state_);
  const WholeConstraint constraint(sum, sense, bound, state->edit());
  state->add_hard([&](ModelBuilder& builder) { constraint.add_to(builder, state->operands_of(sum)); });
}

void Solver::add_soft_constraint(const std::vector<Summand>& sum, Sense sense, const Number& bound,
                                 const Number& weight) {
  const Claim state(state_);
  check_weight(weight);
  const WholeConstraint constraint(sum, sense, bound, state->edit());
  const std::vector<BinaryInteger> operands = state->operands_of(sum);
  constraint.add_soft_to(state->edit().builder(), operands, state->cost_of(weight));
}

void Solver::add_to_objective(const std::vector<Summand>& sum) {
  const Claim state(state_);
  const std::vector<BinaryInteger> operands = state->operands_of(sum);
  Editor& editor = state->edit();
  const int sign = editor.units().goal == Goal::maximise ? -1 : 1;
  for (std::size_t index = 0; index < sum.size(); ++index) {
    const auto add = [&](const Integer& cost, Lit lit) { state->ledger.add_to_objective(editor, {cost, lit}); };
    operands[index].for_each_part(state->cost_of(sum[index].coefficient) * sign, add);
  }
}

void Solver::set_objective(const std::vector<Summand>& sum) {
  {
    const Claim state(state_);
    state->check(sum);
    Editor& editor = state->edit();
    state->ledger.take_back_objective(editor);
  }
  add_to_objective(sum);
}

void Solver::add_objective(const std::vector<Summand>& sum) {
  const Claim state(state_);
  const std::vector<BinaryInteger> operands = state->operands_of(sum);
  std::vector<Fraction> weights;
  Units units;
  for (const Summand& summand : sum) {
    weights.push_back(weight_of(summand.coefficient, units));
    units.unit = units.unit / Fraction((weights.back() / units.unit).denominator());
  }
  Objective objective;
  for (std::size_t index = 0; index < sum.size(); ++index)
    operands[index].append_to(objective.terms, (weights[index] / units.unit).numerator());
  objective.offset = Normaliser().merge(objective.terms);
  state->edit().add_objective({std::move(objective), units});
}

std::size_t Solver::objective_count() {
  const Claim state(state_);
  return 1 + state->finished().further.list.size();
}

// Each member is a soft constraint of its own, so that the exact check settles whether it is violated.
std::size_t Solver::add_soft_group(const std::vector<std::vector<Literal>>& clauses,
                                   const std::vector<LinearConstraint>& constraints, const Number& weight) {
  const Claim state(state_);
  check_weight(weight);
  Editor& editor = state->edit();
  std::vector<WholeConstraint> rows;
  rows.reserve(constraints.size());
  for (const std::vector<Literal>& clause : clauses) state->check(clause);
  for (const auto& [sum, sense, bound] : constraints) {
    state->check(sum);
    rows.emplace_back(sum, sense, bound, editor);
  }
  ModelBuilder& builder = editor.builder();
  std::vector<Term> violation = builder.costs_added_by([&] {
    for (const std::vector<Literal>& clause : clauses) builder.add_soft_clause(state->lits_of(clause), 1);
    for (std::size_t index = 0; index < rows.size(); ++index)
      rows[index].add_soft_to(builder, state->operands_of(constraints[index].sum), 1);
  });
  if (clauses.size() + rows.size() > 1)
    violation = builder.costs_added_by([&] { builder.add_soft({violation, Relation::at_most, 0}, 1); });
  const std::size_t group = state->ledger.add_group(std::move(violation));
  state->ledger.set_weight(editor, group, weight_of(weight, editor.units()));
  return group;
}

void Solver::set_weight(std::size_t group, const Number& weight) {
  const Claim state(state_);
  check_weight(weight);
  if (group >= state->ledger.group_count())
    throw std::invalid_argument("there is no soft group " + std::to_string(group));
  state->ledger.set_weight(state->edit(), group, weight_of(weight, state->edit().units()));
}

Literal Solver::literal(std::string_view name) {
  const Claim state(state_);
  return state->literal_of(state->lit_named(name));
}

std::vector<Literal> Solver::literals_for(std::string_view name, const Number& value) {
  const Claim state(state_);
  const std::optional<std::vector<Lit>> lits = state->lits_for(name, Access::decimal_of(meant_by(value)));
  return state->literals_of(lits, std::string("'").append(name).append("'"), value);
}

std::vector<Literal> Solver::literals_for(Literal integer, const Number& value) {
  const Claim state(state_);
  const BinaryInteger bits = bits_of_added(*state->finished().names, integer);
  const Fraction meant = Access::fraction_of(meant_by(value));
  return state->literals_of(meant.denominator() == 1 ? bits.bits_for(meant.numerator()) : std::nullopt,
                            "the integer " + std::to_string(integer), value);
}

std::int32_t Solver::largest_variable() {
  const Claim state(state_);
  return static_cast<std::int32_t>(std::min(state->finished().names->largest_number(), kLargestVariableNumber));
}

bool Solver::proof_is_against_file() {
  const Claim state(state_);
  return state->finished().provenance != nullptr;
}

Result Solver::solve(const Options& options) {
  const SharedLimits limits(options);
  const Claim state(state_);
  state->session.check(options);
  std::vector<Lit> assumptions = state->assumed(options.assumptions);
  std::vector<Lit> start = state->find_lits(options.start);
  const Instance& instance = state->finished();
  const Options rest = limits.rest();
  RunRecord record(rest, instance, state->ledger);
  const Options watched = record.watch(rest);
  if (state->open) return record.finish(state->solve_open(watched, std::move(start)));
  if (instance.further.list.empty())
    return record.finish(state->session.solve(watched, std::move(assumptions), std::move(start)));
  if (!options.lexicographic && instance.further.ranks.empty())
    throw std::invalid_argument(kUnrankedObjectives + std::string("the option lexicographic, or call pareto()"));
  refuse_for_several_objectives(options);
  return record.finish(
      state->levels.emplace(instance, state->model_under(assumptions), watched).solve(std::move(start)));
}

Front Solver::pareto(const Options& options) {
  const SharedLimits limits(options);
  const Claim state(state_);
  state->session.check(options);
  if (state->open) refuse_open(*state->open, "list a front");
  refuse_for_several_objectives(options);
  if (options.stall) throw std::invalid_argument("a front has no best solution that could stall");
  const std::vector<Lit> assumptions = state->assumed(options.assumptions);
  Model model = state->model_under(assumptions);
  return state->front.emplace(state->finished(), state->ledger, std::move(model), limits.rest())
      .solve(state->find_lits(options.start));
}

Explanation Solver::explain(const Options& options) {
  const SharedLimits limits(options);
  const Claim state(state_);
  state->session.check(options);
  if (options.assumptions.empty()) return state->statements.explain(state->finished(), options);
  const Instance copy = state->copy_with_units(options.assumptions);
  return state->statements.explain(copy, limits.rest());
}

Enumerator Solver::enumerate(Solutions which, const std::vector<Literal>& assumptions, const Projection& onto) {
  const Claim state(state_);
  Instance copy = state->copy_with_units(assumptions);
  return Access::enumerator_of(std::move(copy), which, onto, state->ledger);
}

}  // namespace ratchet
