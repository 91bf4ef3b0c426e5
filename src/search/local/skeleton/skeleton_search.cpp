#include "search/local/skeleton/skeleton_search.hpp"

#include <algorithm>
#include <array>

#include "search/local/annealing/annealing.hpp"
#include "search/local/skeleton/guards.hpp"

namespace ratchet::skeleton {
namespace {

constexpr std::uint64_t kPresolveTicksPerLiteral = 30;

}  // namespace

// What presolve leaves of the model under one skeleton.
struct SkeletonSearch::Rest {
  Rest(Presolved left, Candidate first) : presolved(std::move(left)), start(std::move(first)) {}

  Presolved presolved;
  Candidate start;
  std::shared_ptr<const SharedModel> model = std::make_shared<const SharedModel>(presolved.model);
};

struct SkeletonSearch::Descent {
  Descent(const Rest& rest, std::uint64_t seed) : state(rest.model), annealing(state, seed) { state.offer(rest.start); }

  SharedState state;
  annealing::Annealing annealing;
  std::uint64_t ticks = 0;
  std::uint64_t gained_at = 0;
};

bool SkeletonSearch::applies_to(const Context& context) { return annealing::Annealing::applies_to(context); }

SkeletonSearch::SkeletonSearch(const Context& context)
    : shared_(context.shared),
      plain_(context.resident<PlainSolver>()),
      presolving_(context.settings<PresolveSettings>()),
      random_(context.setup.seed) {}

SkeletonSearch::~SkeletonSearch() = default;

Strategy::State SkeletonSearch::state() const {
  if (is_retired_) return State::retired;
  return shared_.best() ? State::ready : State::waiting;
}

// Guards over few variables cannot halve the model, and on a large one it would take seconds to find that out.
std::uint64_t SkeletonSearch::find_guards() {
  constexpr std::uint64_t kMostVariablesPerGuarded = 10;
  constexpr std::size_t kFewestVariablesPerGuard = 100;
  const Var variables = shared_.model().variable_count;
  const auto& found = shared_.shared_model().common<Guards>(shared_.model());
  guards_ = found.literals;
  is_retired_ =
      kMostVariablesPerGuarded * found.reach <= variables || kFewestVariablesPerGuard * guards_.size() > variables;
  return found.ticks;
}

// Switching on as much as goes together leaves the most to choose. Every second call strays from that at random.
std::optional<Assignment> SkeletonSearch::fresh_solution() {
  constexpr std::array kNoises{0.02, 0.04, 0.08, 0.16, 0.32};
  const double noise = skeletons_ % 4 == 0 ? 0 : random_.pick(kNoises);
  std::vector<Lit> wanted;
  for (const Lit guard : guards_) wanted.push_back(guard ^ !random_.chance(noise));
  plain_->claim(this);
  LinkedSolver& solver = plain_->solver();
  solver.phases().set_guide(cdcl::Guide::solution);
  solver.phases().follow(Assignment(shared_.model().variable_count));  // so that it owes nothing to the best solution
  const cdcl::Budget budget{.ticks = 100'000 + kPresolveTicksPerLiteral * shared_.model().rows.literal_count()};
  const std::uint64_t last_tick = solver.ticks() + budget.ticks;
  cdcl::Answer answer = solver.search(wanted, budget);
  for (; answer == cdcl::Answer::core && solver.ticks() < last_tick; answer = solver.search(wanted, budget)) {
    const std::vector<Lit> core = solver.core();
    const auto is_in_core = [&](Lit lit) { return std::ranges::count(core, ~lit) > 0; };
    wanted.erase(std::prev(std::find_if(wanted.rbegin(), wanted.rend(), is_in_core).base()));
  }
  return answer == cdcl::Answer::satisfied ? std::optional(solver.last_solution().values) : std::nullopt;
}

// Of the solution's skeleton, if that has at most half of the variables and at least half of the terms.
std::unique_ptr<SkeletonSearch::Rest> SkeletonSearch::rest_of(const Assignment& solution) const {
  const Model& whole = shared_.model();
  std::vector<Lit> skeleton;
  for (const Lit guard : guards_) skeleton.push_back(solution.true_literal(guard.var()));
  std::optional<Presolved> rest = presolve(with_units(whole, skeleton), presolving_);
  if (!rest || !rest->remove_auxiliaries(presolving_)) return nullptr;
  const Model& model = rest->model;
  if (2 * model.variable_count > whole.variable_count ||
      2 * model.objective.terms.size() < whole.objective.terms.size())
    return nullptr;
  std::optional<Assignment> start = rest->image_of(solution);
  const std::optional<Integer> cost = start ? evaluate(model, *start) : std::nullopt;
  if (!cost || !annealing::GateNetwork::fits(model)) return nullptr;
  return std::make_unique<Rest>(std::move(*rest), Candidate{std::move(*start), *cost});
}

// A fresh skeleton and that of the best solution take turns.
std::uint64_t SkeletonSearch::change_skeleton() {
  constexpr std::uint64_t kStayPerChange = 8;
  const std::uint64_t before = plain_->ticks();
  const std::optional<Assignment> fresh = skeletons_ % 2 == 0 ? fresh_solution() : std::nullopt;
  ++skeletons_;
  if (std::unique_ptr<Rest> rest = rest_of(fresh ? *fresh : shared_.best()->values)) {
    descent_.reset();
    rest_ = std::move(rest);
  }
  is_retired_ = !rest_;
  const std::uint64_t spent =
      plain_->ticks() - before + kPresolveTicksPerLiteral * shared_.model().rows.literal_count();
  next_change_ = ticks_ + kStayPerChange * spent;
  return spent;
}

void SkeletonSearch::restart() {
  ++descents_;
  descent_ = std::make_unique<Descent>(*rest_, random_.next());
}

// A descent that has reached the best cost is the likeliest to beat it.
bool SkeletonSearch::has_stalled() const {
  constexpr std::uint64_t kPatiencePerLiteral = 100;
  const std::uint64_t patience =
      descent_->gained_at * 3 / 2 + kPatiencePerLiteral * rest_->presolved.model.rows.literal_count();
  const bool leads = descent_->state.best()->cost <= shared_.best()->cost;
  return descent_->annealing.state() != State::ready || descent_->ticks > (leads ? 2 : 1) * patience;
}

std::uint64_t SkeletonSearch::descend(std::uint64_t ticks) {
  const std::uint64_t version = descent_->state.version();
  const std::uint64_t spent = descent_->annealing.run(ticks);
  descent_->ticks += spent;
  ticks_ += spent;
  if (descent_->state.version() != version) descent_->gained_at = descent_->ticks;
  const Candidate& found = *descent_->state.best();
  if (shared_.would_improve(found.cost))
    shared_.offer(shared_.complete(rest_->presolved.postsolve.pull_back(found.values)));
  return spent;
}

std::uint64_t SkeletonSearch::run(std::uint64_t ticks) {
  if (guards_.empty()) return find_guards();
  const bool is_due = !descent_ || has_stalled();
  if (is_due && ticks_ >= next_change_) return change_skeleton();
  if (is_due) restart();
  return descend(ticks);
}

std::string SkeletonSearch::report() const {
  const std::string guards = std::to_string(guards_.size()) + " guards";
  if (!rest_) return guards + ", which leave no small model";
  return guards + ", " + std::to_string(descents_) + " descents in " + std::to_string(skeletons_) +
         " skeletons, the last with " + std::to_string(rest_->presolved.model.variable_count) + " variables";
}

}  // namespace ratchet::skeleton
