#include "portfolio/exchange.hpp"

namespace ratchet {

// Postsolve takes a pass over the original model, for which the other workers must not wait.
void Exchange::offer(const Candidate& candidate, const std::string& finder) {
  std::unique_lock lock(mutex_);
  if (!shared_.would_improve(candidate.cost)) return;
  lock.unlock();
  Candidate whole{postsolve_ != nullptr ? postsolve_->pull_back(candidate.values) : candidate.values, candidate.cost};
  lock.lock();
  if (!shared_.would_improve(candidate.cost)) return;
  on_improvement_(std::move(whole), finder);
  shared_.offer(candidate);
}

void Exchange::exhaust_if_cubes_are_refuted() {
  if (cubes_.tree() && cubes_.tree()->is_refuted()) shared_.exhaust();
}

void Exchange::with_cubes(const std::function<void(CubeDesk&)>& use) {
  const std::scoped_lock lock(mutex_);
  use(cubes_);
  exhaust_if_cubes_are_refuted();
}

Exchange::Endpoint::Endpoint(Exchange& exchange, std::function<std::string()> finder, const Role& role)
    : exchange_(exchange),
      finder_(std::move(finder)),
      role_(role),
      shared_(exchange.shared_model_, [this](const Candidate& best) { note_improvement(best); }) {}

void Exchange::Endpoint::note_improvement(const Candidate& best) {
  if (!role_.holds_solutions) return exchange_.offer(best, finder_());
  held_finder_ = finder_();
}

void Exchange::Endpoint::exchange_constraints() {
  ConstraintPool& own = shared_.pool();
  ConstraintPool& common = exchange_.shared_.pool();
  const auto from_others = common.since(pool_taken_);
  for (const auto& constraint : own.since(pool_given_)) common.add(constraint);
  for (const auto& constraint : from_others) own.add(constraint);
  pool_given_ = own.end();
  pool_taken_ = common.end();
}

void Exchange::Endpoint::synchronise() {
  if (held_finder_) exchange_.offer(*shared_.best(), *std::exchange(held_finder_, std::nullopt));
  const std::scoped_lock lock(exchange_.mutex_);
  exchange_.shared_.merge_from(shared_, given_);
  if (role_.worker) {
    if (std::optional<CubeReport> report = shared_.cube().take_report(*role_.worker))
      exchange_.cubes_.file(std::move(*report));
    exchange_.exhaust_if_cubes_are_refuted();
    shared_.cube().assign(exchange_.cubes_.cube_of(*role_.worker));
  }
  shared_.merge_from(exchange_.shared_, taken_);
  exchange_constraints();
}

}  // namespace ratchet
