#include "portfolio/incumbent.hpp"

namespace ratchet {

Incumbent::Incumbent(const Model& model, Listener on_change) : model_(model), on_change_(std::move(on_change)) {
  best_.lower_bound = model.objective.offset;
}

void Incumbent::offer(Assignment values, std::string finder) {
  auto offer = std::make_shared<const Offer>(Offer{std::move(values), std::move(finder)});
  const std::scoped_lock lock(mutex_);
  waiting_.swap(offer);
}

void Incumbent::announce() {
  if (best_.has_solution()) best_.status = best_.cost == best_.lower_bound ? Status::optimal : Status::satisfiable;
  on_change_(best_);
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
    best_ = {best_.status, best_.lower_bound, *cost, std::move(values), offer->finder};
    announce();
  }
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
  best_.lower_bound = bound;
  announce();
}

void Incumbent::refute() {
  const std::scoped_lock lock(mutex_);
  if (closed_ || best_.has_solution()) return;
  best_.status = Status::unsatisfiable;
  announce();
}

Outcome Incumbent::close(bool urgent) {
  std::unique_lock lock(mutex_);
  if (!urgent || !best_.has_solution()) check_waiting(lock);
  closed_ = true;
  return best_;
}

std::uint64_t Incumbent::rejected() const {
  const std::scoped_lock lock(mutex_);
  return rejected_;
}

}  // namespace ratchet
