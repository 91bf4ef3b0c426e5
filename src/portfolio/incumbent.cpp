#include "portfolio/incumbent.hpp"

namespace ratchet {

Incumbent::Incumbent(const Model& model, Listener on_improvement, Listener on_bound)
    : model_(model),
      on_improvement_(std::move(on_improvement)),
      on_bound_(std::move(on_bound)),
      lower_bound_(model.objective.offset) {}

void Incumbent::offer(Assignment values) {
  const std::scoped_lock lock(mutex_);
  if (!closed_) waiting_ = std::move(values);
}

void Incumbent::check_locked() {
  if (!waiting_) return;
  Assignment values = std::move(*waiting_);
  waiting_.reset();
  const std::optional<Integer> cost = evaluate(model_, values);
  if (!cost) {
    ++rejected_;
  } else if (!best_.has_solution() || *cost < best_.cost) {
    best_ = {Status::satisfiable, *cost, std::move(values)};
    on_improvement_(best_.cost);
  }
}

std::optional<Integer> Incumbent::check() {
  const std::scoped_lock lock(mutex_);
  check_locked();
  return best_.has_solution() ? std::optional(best_.cost) : std::nullopt;
}

void Incumbent::raise_lower_bound(const Integer& bound) {
  const std::scoped_lock lock(mutex_);
  if (closed_ || bound <= lower_bound_) return;
  lower_bound_ = bound;
  if (best_.has_solution() ? bound < best_.cost : best_.status == Status::unknown) on_bound_(bound);
}

void Incumbent::refute() {
  const std::scoped_lock lock(mutex_);
  if (!best_.has_solution()) best_.status = Status::unsatisfiable;
}

Outcome Incumbent::close() {
  const std::scoped_lock lock(mutex_);
  check_locked();
  closed_ = true;
  if (best_.has_solution() && best_.cost == lower_bound_) best_.status = Status::optimal;
  return best_;
}

std::uint64_t Incumbent::rejected() const {
  const std::scoped_lock lock(mutex_);
  return rejected_;
}

}  // namespace ratchet
