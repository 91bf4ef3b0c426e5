#include "portfolio/component_search.hpp"

#include <algorithm>
#include <cassert>

#include "support/random.hpp"

namespace ratchet {
namespace {

// While more parts are open, each loses its solver after a turn, and the turns double to make up for that.
constexpr std::size_t kMostSolvers = 16;

const Components& components_of(const Context& context) {
  return context.shared.shared_model().common<Components>(
      context.shared.model(), context.settings<ComponentSearch::Settings>().fewest_variables);
}

}  // namespace

void ComponentSearch::declare(ParameterTable& table, AllSettings& settings) {
  table.count(settings.of<Settings>().fewest_variables, "components.fewest-variables", 20, 1, 1e9,
              "smaller components are searched as one, since they are easy together too");
}

bool ComponentSearch::applies_to(const Context& context) { return !components_of(context).parts().empty(); }

ComponentSearch::ComponentSearch(const Context& context)
    : context_(context),
      components_(components_of(context)),
      parts_(components_.parts().size()),
      bound_(shared_.model().objective.offset) {
  for (std::size_t own = context.setup.worker % parts_.size(); own < parts_.size(); own += context.setup.workers)
    parts_[own].is_taken = true;
  if (shared_.proof() == nullptr) return;
  bound_in_proof_ = shared_.proof()->new_lower_bound(bound_);
  for (std::size_t index = 0; index < parts_.size(); ++index)
    bound_in_proof_->add(shared_.proof()->log().trivial(), 1, bound_);
}

Strategy::State ComponentSearch::state() const {
  if (is_retired_) return State::retired;
  return shared_.best() ? State::ready : State::waiting;
}

// Even a solution that is worse in all may be better in some parts.
std::uint64_t ComponentSearch::take_in_best() {
  const Assignment& best = shared_.best()->values;
  const bool is_first = std::exchange(version_, shared_.version()) == 0;
  if (is_first) merged_.values = best;
  merged_.cost = shared_.model().objective.offset;
  for (std::size_t index = 0; index < parts_.size(); ++index) {
    Part& part = parts_[index];
    const Component& component = components_.parts()[index];
    if (const Integer cost = component.objective.value(best); is_first || cost < part.cost) {
      part.cost = cost;
      for (const Var var : component.variables) merged_.values.make_true(best.true_literal(var));
      if (part.solver) part.solver->adopt(best);
    }
    merged_.cost += part.cost;
  }
  return shared_.ticks_to_complete();
}

void ComponentSearch::add_up_bounds() {
  const std::span<const ComponentBound> known = shared_.component_bounds();
  for (std::size_t index = 0; index < known.size(); ++index) {
    const Integer gain = known[index].cost - std::exchange(parts_[index].bound, known[index].cost);
    assert(gain >= 0);
    bound_ += gain;
    if (bound_in_proof_ && gain > 0) bound_in_proof_->replace(index + 1, known[index].proof_id, gain);
  }
  shared_.raise_lower_bound(bound_);
}

std::size_t ComponentSearch::open_count() const { return std::ranges::count_if(parts_, &Part::is_open); }

// The turn goes to the part that has had the least time. Helpers spread out, and search unlike the part's owner.
std::uint64_t ComponentSearch::begin_turn() {
  constexpr std::uint64_t kFirstTurn = 5'000'000;
  constexpr std::uint64_t kFirstTurnPerLiteral = 200;
  const WorkerSetup& setup = context_.setup;
  std::vector<std::size_t> open;
  for (std::size_t index = 0; index < parts_.size(); ++index) {
    if (parts_[index].is_open()) {
      open.push_back(index);
    } else {
      parts_[index].solver.reset();
    }
  }
  assert(!open.empty());
  const auto place_in_line = [this](std::size_t index) {
    return std::pair(!parts_[index].is_taken, parts_[index].ticks);
  };
  current_ = *std::ranges::min_element(open, {}, place_in_line);
  if (!parts_[*current_].is_taken) current_ = open[setup.worker % open.size()];

  Part& part = parts_[*current_];
  const Component& component = components_.parts()[*current_];
  part.is_taken = true;
  turn_end_ = part.ticks + kFirstTurn + kFirstTurnPerLiteral * component.literals +
              (open.size() > kMostSolvers ? part.ticks : part.ticks / kMostSolvers);
  if (part.solver) return 0;
  const bool is_owner = *current_ % setup.workers == setup.worker;
  const std::uint64_t memory = context_.memory / (1 + std::min(open.size(), kMostSolvers));
  part.solver = std::make_unique<ComponentSolver>(
      context_,
      ComponentSolver::Task{component, components_.model_of(component), memory, is_owner ? 0 : 1 + setup.worker,
                            mix(setup.seed + part.ticks)},
      merged_.values);
  return ComponentSolver::ticks_to_set_up(component);
}

void ComponentSearch::end_turn() {
  Part& part = parts_[*current_];
  if (part.solver->state().lower_bound() > part.bound)
    shared_.raise_component_bound(*current_, part.solver->derive_bound());
  if (open_count() > kMostSolvers) part.solver.reset();
  current_.reset();
}

std::uint64_t ComponentSearch::run(std::uint64_t ticks) {
  std::uint64_t spent = parts_.size();
  if (version_ != shared_.version()) spent += take_in_best();
  shared_.offer(merged_);
  add_up_bounds();
  if (shared_.closed()) return spent;
  if (!current_) spent += begin_turn();

  Part& part = parts_[*current_];
  const SharedState& state = part.solver->state();
  const std::optional<std::uint64_t> searched = part.solver->run(std::min(ticks, turn_end_ - part.ticks));
  is_retired_ = !searched;
  part.ticks += searched.value_or(0);
  if (state.best()->cost < part.cost) {
    part.solver->write_best_to(merged_.values);
    merged_.cost += state.best()->cost - std::exchange(part.cost, state.best()->cost);
    shared_.offer(merged_);
  }
  if (state.closed() || !part.is_open() || part.ticks >= turn_end_) end_turn();
  add_up_bounds();
  return spent + searched.value_or(0);
}

std::string ComponentSearch::report() const {
  return std::to_string(parts_.size() - open_count()) + " of " + std::to_string(parts_.size()) + " components solved";
}

}  // namespace ratchet
