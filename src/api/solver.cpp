#include "ratchet/solver.hpp"

#include <atomic>
#include <stdexcept>

#include "api/formula.hpp"
#include "api/solve_monitor.hpp"
#include "problem/editor.hpp"
#include "problem/name_index.hpp"

namespace ratchet {

namespace {

// In units of 10^-places.
Integer whole(const Number& number, std::uint32_t places = 0) {
  const Decimal value = Access::decimal_of(number);
  if (value.places > places) {
    throw std::invalid_argument(number.to_string() + " is no multiple of " + Decimal{1, places}.to_string());
  }
  return value.floor(places);
}

}  // namespace

// The problem is in the editor while it is being added to, and in the instance otherwise.
struct Solver::State {
  // The only way to the state, held for the length of a call.
  class Claim {
   public:
    explicit Claim(const std::unique_ptr<State>& state) : state_(state.get()) {
      if (state_ == nullptr) throw std::logic_error("this solver was moved from");
      if (state_->claimed.exchange(true)) throw std::logic_error("this solver is in the middle of another call");
    }
    Claim(const Claim&) = delete;
    Claim& operator=(const Claim&) = delete;
    ~Claim() { state_->claimed = false; }

    State* operator->() const { return state_; }

   private:
    State* state_;
  };

  Editor& edit() {
    background.reset();  // its threads may still read the model
    return editor ? *editor : editor.emplace(std::move(instance));
  }

  const Instance& finished() {
    if (editor) instance = std::move(*editor).finish();
    editor.reset();
    return instance;
  }

  Lit lit_of(Literal literal) { return Lit(edit().variable(variable_number(literal)), literal < 0); }

  std::vector<Lit> lits_of(const std::vector<Literal>& literals) {
    for (const Literal literal : literals) variable_number(literal);  // before any becomes a variable
    std::vector<Lit> lits;
    lits.reserve(literals.size());
    for (const Literal literal : literals) lits.push_back(lit_of(literal));
    return lits;
  }

  std::vector<Term> terms_of(const std::vector<Summand>& sum, std::uint32_t places = 0) {
    std::vector<Term> terms;
    terms.reserve(sum.size());
    for (const auto& [coefficient, literal] : sum) {
      variable_number(literal);  // before any becomes a variable
      terms.push_back({whole(coefficient, places), kTrue});
    }
    for (std::size_t index = 0; index < sum.size(); ++index) terms[index].literal = lit_of(sum[index].literal);
    return terms;
  }

  Integer weight_of(const Number& weight) {
    if (weight < 0) throw std::invalid_argument("a weight must not be negative, but is " + weight.to_string());
    return whole(weight, edit().units().places);
  }

  // Leaves out those whose variables the problem does not use.
  std::vector<Lit> find_lits(const std::vector<Literal>& literals) {
    std::vector<Lit> lits;
    for (const Literal literal : literals) {
      const Var var = finished().names->variable_of(variable_number(literal));
      if (var != kNoVar) lits.emplace_back(var, literal < 0);
    }
    return lits;
  }

  std::vector<Lit> last_solution() {
    if (!last) return {};
    const Access::ResultData& then = Access::data_of(*last);
    std::vector<Lit> lits;
    for (Var var = 0; var < then.names->size(); ++var) {
      lits.emplace_back(finished().names->variable_of(then.names->number_of(var)), !(*then.outcome.values)[var]);
    }
    return lits;
  }

  Instance instance;
  std::optional<Editor> editor;
  NameIndex by_name;
  Cluster cluster;
  std::optional<Result> last;  // with a solution
  std::optional<BackgroundSolve> background;
  std::atomic<bool> claimed = false;
};

namespace {

Relation relation_of(Sense sense) {
  switch (sense) {
    case Sense::at_least: return Relation::at_least;
    case Sense::at_most: return Relation::at_most;
    case Sense::equal: return Relation::equal;
    case Sense::not_equal: return Relation::not_equal;
  }
  throw std::invalid_argument("no such Sense");
}

}  // namespace

Solver Access::solver_of(Instance instance, Cluster cluster) {
  Solver solver;
  solver.state_->instance = std::move(instance);
  solver.state_->cluster = std::move(cluster);
  return solver;
}

void Access::with_instance(Solver& solver, const std::function<void(const Instance&)>& use) {
  const Solver::State::Claim state(solver.state_);
  use(state->finished());
}

Solver::Solver() : state_(std::make_unique<State>()) {}
Solver::Solver(Solver&& other) noexcept = default;
Solver& Solver::operator=(Solver&& other) noexcept = default;
Solver::~Solver() = default;

void Solver::add_clause(const std::vector<Literal>& clause) {
  const State::Claim state(state_);
  state->edit().builder().add_clause(state->lits_of(clause));
}

void Solver::add_soft_clause(const std::vector<Literal>& clause, const Number& weight) {
  const State::Claim state(state_);
  const Integer cost = state->weight_of(weight);
  state->edit().builder().add_soft_clause(state->lits_of(clause), cost);
}

void Solver::add_constraint(const std::vector<Summand>& sum, Sense sense, const Number& bound) {
  const State::Claim state(state_);
  const Relation relation = relation_of(sense);
  const Integer degree = whole(bound);
  state->edit().builder().add({state->terms_of(sum), relation, degree});
}

void Solver::add_soft_constraint(const std::vector<Summand>& sum, Sense sense, const Number& bound,
                                 const Number& weight) {
  const State::Claim state(state_);
  const Relation relation = relation_of(sense);
  const Integer degree = whole(bound);
  const Integer cost = state->weight_of(weight);
  state->edit().builder().add_soft({state->terms_of(sum), relation, degree}, cost);
}

void Solver::add_to_objective(const std::vector<Summand>& sum) {
  const State::Claim state(state_);
  Editor& editor = state->edit();
  for (const Term& term : state->terms_of(sum, editor.units().places)) {
    editor.builder().add_cost(
        {editor.units().goal == Goal::maximise ? -term.coefficient : term.coefficient, term.literal});
  }
}

Literal Solver::literal(std::string_view name) {
  const State::Claim state(state_);
  const Names& names = *state->finished().names;
  const Var var = state->by_name.find(names, name);
  if (var == kNoVar || names.number_of(var) > kLargestVariableNumber) {
    throw std::invalid_argument(std::string("no 0-1 variable is named '").append(name).append("'"));
  }
  return static_cast<Literal>(names.number_of(var));
}

std::int32_t Solver::largest_variable() {
  const State::Claim state(state_);
  return static_cast<std::int32_t>(std::min(state->finished().names->largest_number(), kLargestVariableNumber));
}

bool Solver::proof_is_against_file() {
  const State::Claim state(state_);
  return state->finished().provenance != nullptr;
}

Result Solver::solve(const Options& options) {
  const BackgroundSolve::Clock::time_point start = BackgroundSolve::Clock::now();
  const State::Claim state(state_);
  SolveOptions inner = solve_options_of(options);
  inner.cluster = state->cluster;
  if (state->find_lits(options.assumptions).size() < options.assumptions.size()) state->lits_of(options.assumptions);
  const Instance& instance = state->finished();
  inner.start = options.start.empty() ? state->last_solution() : state->find_lits(options.start);
  if (options.target) inner.target = instance.units.cost_of(Access::decimal_of(*options.target));
  const auto proof =
      options.proof.empty() ? nullptr : std::make_shared<proof::Log>(options.proof, formula_of(instance));
  inner.proof = proof;

  BackgroundSolve& background =
      state->background.emplace(instance.model, state->find_lits(options.assumptions), std::move(inner));
  SolveMonitor monitor(background, instance, options);
  std::exception_ptr failure;
  try {
    monitor.wait_until_due(start);
  } catch (...) {
    failure = std::current_exception();
  }
  Outcome outcome = background.finish(monitor.urgent());
  const proof::Claim claim{outcome.values.get(), outcome.cost, outcome.lower_bound,
                           outcome.status == Status::unsatisfiable};
  std::string proof_error = proof ? proof->conclude(claim) : "";
  Result result = monitor.result_of(std::move(outcome), background.reports(), std::move(proof_error));
  if (result.has_solution()) state->last = result;
  if (failure) std::rethrow_exception(failure);
  monitor.pass_on_events();
  return result;
}

}  // namespace ratchet
