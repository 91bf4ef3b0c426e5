#include "search/local/partial_colouring/partial_colouring.hpp"

#include <algorithm>
#include <array>

#include "search/local/annealing/annealing.hpp"
#include "search/local/flips/memory.hpp"
#include "search/local/flips/race.hpp"
#include "search/local/partial_colouring/partial_problem.hpp"
#include "support/tick_bandit.hpp"

namespace ratchet::partial_colouring {

struct PartialColouring::Attempt {
  Attempt(PartialProblem given, const local_search::Settings& settings, std::uint64_t seed)
      : problem(std::move(given)), local(state, settings.raced, settings.race, seed), annealing(state, seed) {
    state.offer(state.complete(problem.start));
  }

  // Turns are long enough to repay warming the cache.
  std::uint64_t run(std::uint64_t ticks) {
    constexpr std::uint64_t kTurn = 10'000'000;
    Strategy& strategy = *std::array<Strategy*, 2>{&local, &annealing}.at(turn_of);
    const std::uint64_t spent = strategy.state() == Strategy::State::ready ? strategy.run(ticks) : 0;
    turn_ticks += spent;
    if (spent > 0 && turn_ticks < kTurn) return spent;
    const Integer& cost = state.best()->cost;
    shares.record(turn_of, static_cast<double>(std::max(kTurn, std::exchange(turn_ticks, 0))),
                  ratio(std::max(Integer(), std::exchange(cost_before, cost) - cost), cost + 1));
    turn_of = shares.next();
    return spent;
  }

  PartialProblem problem;
  SharedState state{problem.model};
  local_search::Race local;
  annealing::Annealing annealing;
  TickBandit shares{{.reward = 3, .memory = 0.5}, 2};
  std::size_t turn_of = 0;
  std::uint64_t turn_ticks = 0;
  Integer cost_before;
};

// Each colour or bin is open to all items, so the rows of the terms reach much of the model. Those of a term that
// stands for one misclassified example do not, and forbidding it gives no search that the others would not make.
bool PartialColouring::applies_to(const Context& context) {
  constexpr std::int64_t kMostVariablesPerReached = 4;
  const Model& model = context.shared.model();
  if (!model.has_few_terms() || model.rows.any_wide()) return false;
  const std::vector<Lit> costly = cost_literals(model);
  std::vector<bool> reached(model.variable_count, false);
  for (RowId row = 0; row < model.rows.size(); ++row) {
    const std::span<const Lit> literals = model.rows.literals(row);
    if (std::ranges::all_of(literals, [&](Lit lit) { return costly[lit.var()] == kFalse; })) continue;
    for (const Lit lit : literals) reached[lit.var()] = true;
  }
  return kMostVariablesPerReached * std::ranges::count(reached, true) >= model.variable_count;
}

std::uint64_t PartialColouring::bytes(const Context& context) {
  const ModelSize& size = context.size;
  return size.model_bytes() + local_search::layout_bytes(size) + 2 * local_search::search_bytes(size);
}

PartialColouring::PartialColouring(const Context& context)
    : shared_(context.shared), settings_(context.settings<local_search::Settings>()), seeds_(context.setup.seed) {
  settings_.race.width = 1;
  settings_.race.follows = true;
}

PartialColouring::~PartialColouring() = default;

Strategy::State PartialColouring::state() const {
  if (attempts_ > 0 && !attempt_) return State::retired;
  return shared_.best() ? State::ready : State::waiting;
}

std::uint64_t PartialColouring::begin_attempt() {
  ++attempts_;
  attempt_.reset();
  if (std::optional<PartialProblem> problem = PartialProblem::below(shared_.model(), shared_.best()->values))
    attempt_ = std::make_unique<Attempt>(std::move(*problem), settings_, seeds_.next());
  return 20 * shared_.model().rows.literal_count();
}

std::uint64_t PartialColouring::run(std::uint64_t ticks) {
  const bool overtaken = std::exchange(version_, shared_.version()) != shared_.version();
  const std::uint64_t spent = overtaken ? begin_attempt() : attempt_->run(ticks);
  if (attempt_ && attempt_->state.best()->cost == 0)
    shared_.offer(shared_.complete(attempt_->problem.postsolve.pull_back(attempt_->state.best()->values)));
  return spent;
}

std::string PartialColouring::report() const {
  if (!attempt_) return "no long clauses to relax";
  return std::to_string(attempts_)
             .append(" attempts, the last with ")
             .append(attempt_->state.best()->cost.to_string()) +
         " clauses violated";
}

}  // namespace ratchet::partial_colouring
