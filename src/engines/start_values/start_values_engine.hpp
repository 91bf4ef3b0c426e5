#pragma once

#include <optional>

#include "engines/engine.hpp"
#include "engines/linked_solver.hpp"

namespace ratchet::start_values {

// Makes a solution of start values that may be partial or infeasible: it keeps those that go together, and searches
// briefly for the rest.
class StartValuesEngine final : public Engine {
 public:
  StartValuesEngine(SharedState& shared, std::span<const Lit> start, const cdcl::Settings& settings)
      : shared_(shared), start_(start), settings_(settings) {}

  State state() const override {
    const std::uint64_t patience = 5'000'000 + 50 * std::uint64_t{shared_.model().rows.literal_count()};
    return solved_ || (solver_ && solver_->ticks() > patience) ? State::retired : State::ready;
  }

  std::uint64_t run(std::uint64_t ticks) override {
    if (!solver_ && take_as_it_is()) return shared_.model().rows.literal_count();
    if (!solver_) solver_.emplace(shared_, settings_, 0).propagate_and_learn();
    const std::uint64_t last_tick = solver_->ticks() + ticks;
    for (; !start_.empty() && solver_->ticks() < last_tick && !solver_->refuted(); start_ = start_.subspan(1)) {
      if (!solver_->trail().is_open(start_.front())) continue;
      solver_->decide(start_.front());
      solver_->propagate_and_learn();
    }
    if (start_.empty() || solver_->refuted()) {
      solved_ = solver_->search({}, {.ticks = ticks}) == cdcl::Answer::satisfied;  // the phases remember the trail
    }
    return solver_->take_ticks();
  }

  std::string report() const override { return solver_ ? solver_->report() : "a solution as it was"; }

 private:
  bool take_as_it_is() {
    std::optional<Assignment> values = whole_assignment(start_, shared_.model().variable_count);
    solved_ = values && evaluate(shared_.model(), *values);
    if (solved_) shared_.offer(shared_.complete(std::move(*values)));
    return solved_;
  }

  SharedState& shared_;
  std::span<const Lit> start_;  // what is still to be decided
  cdcl::Settings settings_;
  std::optional<LinkedSolver> solver_;
  bool solved_ = false;
};

}  // namespace ratchet::start_values
