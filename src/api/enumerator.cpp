#include "ratchet/enumerator.hpp"

#include "api/claim.hpp"
#include "api/projection.hpp"
#include "api/ranking.hpp"
#include "api/run_record.hpp"
#include "problem/open_problem.hpp"

namespace ratchet {

struct Enumerator::State {
  State(Instance instance, Solutions wanted, const Projection& onto, CostLedger its_ledger)
      : projection(variables_of(onto, *instance.names)),
        session(std::move(instance)),
        ledger(std::move(its_ledger)),
        which(wanted) {
    session.trust_later_rows();
    session.blame_no_assumptions();
  }

  void exclude(const Assignment& values) {
    std::vector<Lit> clause;
    clause.reserve(projection.size());
    for (const Var var : projection) clause.push_back(~values.true_literal(var));
    session.edit().builder().add_clause(clause);
  }

  // Stops as soon as the bound has passed the optimum, and tells nothing of worse solutions.
  Result solve_for_optimum(const Options& options) {
    bool passed = false;
    const Instance& instance = session.finished();
    Options watched = options;
    watched.on_improvement = {};
    watched.on_bound = [&](const Number& bound) {
      passed = instance.units.cost_of(Access::decimal_of(bound)) > *optimum;
    };
    watched.should_stop = [&] { return passed || (options.should_stop && options.should_stop()); };
    Result result = session.solve(watched);
    const Outcome& outcome = Access::data_of(result).outcome;
    if (outcome.lower_bound <= *optimum) return result;
    return Access::result_of(
        {{Status::unsatisfiable, outcome.lower_bound}, instance.units, instance.names, result.engines()});
  }

  std::vector<Var> projection;
  Session session;
  Ranking ranking{session, projection};
  CostLedger ledger;
  Solutions which;
  std::optional<Integer> optimum;  // once it is known, if only such solutions are wanted
  std::atomic<bool> claimed = false;
};

Enumerator Access::enumerator_of(Instance instance, Solutions which, const Projection& onto, CostLedger ledger) {
  if (!instance.further.list.empty())
    throw std::invalid_argument(
        "solutions are listed by one cost, but there are several objectives; pareto lists their front");
  if (instance.open) refuse_open(*instance.open, "list solutions");
  return Enumerator(std::make_unique<Enumerator::State>(std::move(instance), which, onto, std::move(ledger)));
}

Enumerator::Enumerator(std::unique_ptr<State> state) : state_(std::move(state)) {}
Enumerator::Enumerator(Enumerator&& other) noexcept = default;
Enumerator& Enumerator::operator=(Enumerator&& other) noexcept = default;
Enumerator::~Enumerator() = default;

Result Enumerator::next(const Options& options) {
  const Claim state(state_);
  if (!options.assumptions.empty() || !options.start.empty() || !options.proof.empty())
    throw std::invalid_argument("an enumerator's options take no assumptions, start or proof");
  RunRecord record(options, state->session.finished(), state->ledger);
  const Options watched = record.watch(options);
  Result result = record.finish(state->optimum ? state->solve_for_optimum(watched) : state->ranking.next(watched));
  if (result.status() != Status::optimal) return result;
  if (state->which == Solutions::optimal) state->optimum = Access::data_of(result).outcome.cost;
  state->exclude(*Access::data_of(result).outcome.values);
  return result;
}

}  // namespace ratchet
