#include "api/solve_monitor.hpp"

namespace ratchet {

// Early enough for the hand-over, the last check, and a proof's conclusion, which holds the solution.
BackgroundSolve::Clock::time_point SolveMonitor::deadline(BackgroundSolve::Clock::time_point start) const {
  constexpr double kSecondsPerLiteral = 8e-9;
  const double conclusion = options_.proof.empty() ? 0 : 5e-7 * instance_.model.variable_count;
  constexpr double kForever = 1e9;
  const double seconds = std::min(options_.time_limit.value_or(kForever), kForever);
  const double margin = std::min(0.04, seconds / 4) + conclusion +
                        kSecondsPerLiteral * static_cast<double>(instance_.model.rows.literal_count());
  return start +
         std::chrono::duration_cast<BackgroundSolve::Clock::duration>(std::chrono::duration<double>(seconds - margin));
}

void SolveMonitor::wait_until_due(BackgroundSolve::Clock::time_point start) {
  const BackgroundSolve::Clock::time_point due = deadline(start);
  // The kernel may overrun a timeout by a thousandth of its length, so even a long wait is made of short ones.
  const std::chrono::milliseconds nap(options_.should_stop ? 5 : 1000);
  while (!background_.over() && BackgroundSolve::Clock::now() < due) {
    interrupted_ = options_.stop.stop_requested() || (options_.should_stop && options_.should_stop());
    if (interrupted_) return;
    background_.wait(std::min(due, BackgroundSolve::Clock::now() + nap), options_.stop);
    pass_on_events();
  }
}

// A deadline allows for the last check, but a signal may be followed by SIGKILL within a second.
bool SolveMonitor::urgent() const {
  constexpr std::size_t kMostLiteralsForAQuickCheck = 40'000'000;
  return interrupted_ && instance_.model.rows.literal_count() > kMostLiteralsForAQuickCheck;
}

void SolveMonitor::pass_on_events() {
  for (const auto& item : background_.take_events()) {
    if (const Outcome* outcome = std::get_if<Outcome>(&item)) {
      tell(*outcome);
    } else if (options_.on_log) {
      options_.on_log(std::get<std::string>(item));
    }
  }
}

void SolveMonitor::tell(const Outcome& outcome) {
  const Outcome before = std::exchange(told_, outcome);
  const Result result = result_of(outcome);
  if (outcome.values != before.values && options_.on_improvement) options_.on_improvement(result);
  if (outcome.lower_bound > before.lower_bound && !outcome.proved() && options_.on_bound) {
    options_.on_bound(result.bound());
  }
}

Result SolveMonitor::result_of(Outcome outcome, std::vector<EngineReport> engines, std::string proof_error) const {
  return Access::result_of(
      {std::move(outcome), instance_.units, instance_.names, std::move(engines), std::move(proof_error)});
}

}  // namespace ratchet
