#include "portfolio/shaving.hpp"

#include <algorithm>
#include <cassert>

namespace ratchet {

Strategy::State Shaving::state() const {
  if (is_retired_) return State::retired;
  return shared_.best() && shared_.best()->cost - shared_.lower_bound() > 1 ? State::ready : State::waiting;
}

// Once the bound is near the cost, the worker's time is better spent on the proof itself.
Progress Shaving::progress() const {
  if (state() != State::ready) return {};
  const Integer& cost = shared_.best()->cost;
  return {ratio(cost - shared_.lower_bound(), cost - offset_)};
}

// What was learned below a lower target does not hold, so each attempt has a new solver.
std::uint64_t Shaving::begin_attempt() {
  if (whole_.variables.empty()) whole_ = whole_of(shared_.model());
  const Integer half_gap = (shared_.best()->cost - shared_.lower_bound()) / 2;
  step_ = step_ == 0 ? half_gap : std::min(half_gap, 2 * step_);
  Model model = shared_.model();
  model.objective.offset = 0;
  solver_.reset();
  solver_ = std::make_unique<ComponentSolver>(context_,
                                              ComponentSolver::Task{.part = whole_,
                                                                    .model = std::move(model),
                                                                    .memory = context_.memory / 2,
                                                                    .seed = random_.next(),
                                                                    .only_proves = true},
                                              shared_.best()->values);
  target_ = shared_.best()->cost;
  aim();
  return ComponentSolver::ticks_to_set_up(whole_);
}

// Chance gives several workers different targets.
void Shaving::aim() {
  constexpr std::uint64_t kLeastPatience = 20'000'000;
  constexpr std::uint64_t kPatiencePerLiteral = 200;
  constexpr std::uint32_t kParts = 16;
  const std::int64_t parts_off = random_.below(kParts / 2);
  target_ = std::min(target_, shared_.lower_bound() + step_ - step_ * parts_off / kParts);
  assert(shared_.lower_bound() < target_ && target_ < shared_.best()->cost);
  solver_->require_below(target_ - offset_);
  patience_end_ = ticks_ + kLeastPatience + kPatiencePerLiteral * whole_.literals + ticks_ / 4;
}

void Shaving::publish_bound() {
  if (offset_ + solver_->state().lower_bound() <= shared_.lower_bound()) return;
  const auto [cost, proof_id] = solver_->derive_bound();
  if (shared_.proof() != nullptr) shared_.proof()->new_lower_bound(offset_)->add(proof_id, 1, offset_ + cost);
  shared_.raise_lower_bound(offset_ + cost);
}

std::uint64_t Shaving::run(std::uint64_t ticks) {
  if (!solver_ || target_ <= shared_.lower_bound() || target_ >= shared_.best()->cost) return begin_attempt();
  if (ticks_ >= patience_end_) {
    step_ = std::max(Integer(1), (target_ - shared_.lower_bound()) / 2);
    aim();
  }
  const SharedState& state = solver_->state();
  const std::optional<std::uint64_t> searched = solver_->run(ticks);
  is_retired_ = !searched;
  ticks_ += searched.value_or(0);
  if (offset_ + state.best()->cost < target_) {
    shared_.offer(shared_.complete(state.best()->values));
  } else if (state.closed()) {
    ++refuted_;
  }
  if (state.closed() || ticks_ >= patience_end_) publish_bound();
  return searched.value_or(0);
}

std::string Shaving::report() const {
  return std::to_string(refuted_) + " targets refuted, lately in steps of " + step_.to_string();
}

}  // namespace ratchet
