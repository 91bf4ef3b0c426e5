#include "engines/symmetry/symmetry_engine.hpp"

#include <cmath>

namespace ratchet::symmetry {

std::uint64_t SymmetryEngine::run(std::uint64_t ticks) { return state_ ? search(ticks) : detect(ticks); }

std::uint64_t SymmetryEngine::detect(std::uint64_t ticks) {
  constexpr std::uint64_t kMostTicks = 150'000'000;
  const std::uint64_t before = chain_ ? chain_->ticks() : 0;
  if (!chain_) chain_.emplace(shared_.model());
  bool goes_on = true;
  while (goes_on && chain_->ticks() < before + ticks)
    goes_on = chain_->extend(shared_.best() ? &shared_.best()->values : nullptr) && chain_->ticks() < kMostTicks;
  const std::uint64_t spent = chain_->ticks() - before;
  if (goes_on) return spent;
  log2_order_ = chain_->log2_order();
  too_few_ = log2_order_ < least_log2_order_;
  if (!too_few_) break_symmetries();
  chain_.reset();
  return spent;
}

void SymmetryEngine::break_symmetries() {
  broken_.emplace(shared_.model(), *chain_, shared_.proof());
  state_.emplace(std::make_shared<const SharedModel>(broken_->model, broken_->proof.get()),
                 [this](const Candidate& best) { shared_.offer(shared_.complete(best.values)); });
  const auto prover = std::make_shared<core_guided::Prover>(*state_, solver_settings_, seed_);
  cores_.emplace(*state_, prover, settings_);
  linear_.emplace(*state_, prover);
}

// The best solution may violate the new clauses. That does no harm, as it gives only a cost to beat, and phases.
std::uint64_t SymmetryEngine::search(std::uint64_t ticks) {
  constexpr std::uint64_t kTurn = 20'000'000;
  if (shared_.best()) state_->adopt(*shared_.best());
  if (shared_.memory_settled()) state_->settle_memory();
  const bool by_cores = state_->best() && searched_ / kTurn % 2 == 0;
  const std::uint64_t spent = by_cores ? cores_->run(ticks) : linear_->run(ticks);
  searched_ += spent;
  shared_.raise_lower_bound(state_->lower_bound());
  if (state_->closed() && !state_->best()) shared_.exhaust();
  return spent;
}

std::string SymmetryEngine::report() const {
  const std::string found = "a group of order 2^" + std::to_string(std::lround(log2_order_));
  return state_ ? found + ", " + cores_->report() + ", " + linear_->report() : found;
}

}  // namespace ratchet::symmetry
