#include "portfolio/component_solver.hpp"

#include "portfolio/configuration.hpp"
#include "portfolio/make_scheduler.hpp"
#include "portfolio/strategy_table.hpp"

namespace ratchet {
namespace {

std::unique_ptr<proof::Hypothesis> hypothesis_of(const SharedState& whole, const Component& part,
                                                 const Assignment& solution) {
  if (whole.proof() == nullptr) return nullptr;
  return std::make_unique<proof::Hypothesis>(*whole.proof(), whole.model().rows, part.objective.terms,
                                             part.objective.value(solution));
}

std::unique_ptr<proof::ModelProof> proof_of(const proof::ModelProof* whole, const Component& part, const Model& model,
                                            proof::Goal* goal) {
  if (whole == nullptr) return nullptr;
  proof::ModelProof::Places places{{}, {}, whole->log().trivial(), goal};
  for (const Var var : part.variables) places.variables.push_back(whole->places().variables[var]);
  for (const RowId row : part.rows) places.rows.push_back(whole->row(row));
  return std::make_unique<proof::ModelProof>(whole->log(), model, std::move(places));
}

WorkerSetup setup_of(const SharedState& state, const Configuration& configuration, const ComponentSolver::Task& task) {
  Traits traits = traits_of(state.model(), state.relaxers());
  traits.worker = task.variant;
  WorkerSetup setup{.seed = task.seed, .settings = configuration.resolve(traits)};
  for (const StrategyRow& row : strategy_table()) {
    const bool nests = row.name == "components" || row.name == "shaving";
    if (nests || (task.only_proves && row.aim != Aim::proof)) setup.settings.of<Lineup>().share(row.name) = 0;
  }
  return setup;
}

}  // namespace

std::uint64_t ComponentSolver::bytes(const Context& whole) {
  constexpr std::uint64_t kResidentSolvers = 4;
  return whole.size.model_bytes() + kResidentSolvers * whole.size.cdcl_bytes();
}

std::uint64_t ComponentSolver::ticks_to_set_up(const Component& part) {
  constexpr std::uint64_t kLeast = 200'000;
  constexpr std::uint64_t kPerLiteral = 10;
  return kLeast + kPerLiteral * part.literals;
}

ComponentSolver::ComponentSolver(const Context& whole, Task task, const Assignment& solution)
    : whole_(whole.shared),
      subproblem_{std::move(task.model), task.part.variables},
      hypothesis_(hypothesis_of(whole.shared, task.part, solution)),
      proof_(proof_of(whole.shared.proof(), task.part, subproblem_.model, hypothesis_.get())),
      state_(std::make_shared<const SharedModel>(subproblem_.model, proof_.get())),
      setup_(setup_of(state_, whole.settings<Configuration>(), task)),
      scheduler_(make_scheduler({.shared = state_, .setup = setup_, .memory = task.memory, .stop = whole.stop})) {
  state_.pool().open(setup_.settings.of<SharingSettings>());
  adopt(solution);
}

void ComponentSolver::adopt(const Assignment& solution) {
  state_.adopt(state_.complete(subproblem_.restrict(solution)));
}

std::optional<std::uint64_t> ComponentSolver::run(std::uint64_t ticks) {
  if (whole_.memory_settled()) state_.settle_memory();
  const std::uint64_t before = scheduler_.ticks();
  if (!state_.closed() && !scheduler_.run(ticks)) return std::nullopt;
  return scheduler_.ticks() - before;
}

ComponentBound ComponentSolver::derive_bound() {
  const Integer bound = state_.lower_bound();
  return {bound, hypothesis_ ? hypothesis_->conclude(bound) : proof::kNoId};
}

}  // namespace ratchet
