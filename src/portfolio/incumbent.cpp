#include "portfolio/incumbent.hpp"

namespace ratchet {

void Outcome::improve(Integer new_cost, std::shared_ptr<const Assignment> new_values, std::string new_finder) {
  cost = std::move(new_cost);
  values = std::move(new_values);
  finder = std::move(new_finder);
  status = cost == lower_bound ? Status::optimal : Status::satisfiable;
}

void Outcome::raise_lower_bound(const Integer& bound) {
  if (bound > lower_bound) lower_bound = bound;
  if (has_solution() && cost == lower_bound) status = Status::optimal;
}

Incumbent::Incumbent(const Model& model, Listener on_change) : model_(model), on_change_(std::move(on_change)) {
  best_.lower_bound = model.objective.offset;
}

void Incumbent::offer(Assignment values, std::string finder) {
  auto offer = std::make_shared<const Offer>(Offer{std::move(values), std::move(finder)});
  const std::scoped_lock lock(mutex_);
  waiting_.swap(offer);
}

void Incumbent::check_waiting(std::unique_lock<std::mutex>& lock) {
  if (!waiting_ || closed_) return;
  const std::shared_ptr<const Offer> offer = waiting_;
  in_check_ = offer;
  lock.unlock();
  auto values = std::make_shared<Assignment>(offer->values);
  const std::optional<Integer> cost = evaluate(model_, *values);
  lock.lock();
  if (waiting_ == offer) waiting_.reset();
  if (!cost) {
    ++rejected_;
  } else if (!closed_ && (!best_.has_solution() || *cost < best_.cost)) {
    best_.improve(*cost, std::move(values), offer->finder);
    on_change_(best_);
  }
}

void Incumbent::adopt(const Outcome& outcome) {
  if (outcome.status == Status::unsatisfiable) return refute();
  {
    const std::scoped_lock lock(mutex_);
    if (!closed_ && outcome.has_solution() && (!best_.has_solution() || outcome.cost < best_.cost)) {
      best_.improve(outcome.cost, outcome.values, outcome.finder);
      on_change_(best_);
    }
  }
  raise_lower_bound(outcome.lower_bound);
}

bool Incumbent::proved() const {
  const std::scoped_lock lock(mutex_);
  return best_.proved();
}

std::optional<Integer> Incumbent::check() {
  std::unique_lock lock(mutex_);
  if (in_check_.lock() != waiting_) check_waiting(lock);
  return best_.has_solution() ? std::optional(best_.cost) : std::nullopt;
}

std::shared_ptr<const Assignment> Incumbent::solution() const {
  const std::scoped_lock lock(mutex_);
  return best_.values;
}

void Incumbent::raise_lower_bound(const Integer& bound) {
  const std::scoped_lock lock(mutex_);
  if (closed_ || best_.proved() || bound <= best_.lower_bound) return;
  best_.raise_lower_bound(bound);
  on_change_(best_);
}

void Incumbent::refute() {
  const std::scoped_lock lock(mutex_);
  if (closed_ || best_.has_solution()) return;
  best_.status = Status::unsatisfiable;
  on_change_(best_);
}

Outcome Incumbent::close() {
  std::unique_lock lock(mutex_);
  check_waiting(lock);
  closed_ = true;
  return best_;
}

std::uint64_t Incumbent::rejected() const {
  const std::scoped_lock lock(mutex_);
  return rejected_;
}

}  // namespace ratchet
