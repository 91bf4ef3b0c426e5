#include "api/solve_monitor.hpp"

#include "api/reporting.hpp"

namespace ratchet {
namespace {

constexpr std::chrono::milliseconds kTimeBetweenQuestions(5);

}  // namespace

// It ends early enough for the hand-over, the last check, and a proof's conclusion, which holds the solution.
double SolveMonitor::seconds_to_search(const Model& model, const Options& options) {
  constexpr double kSecondsPerLiteral = 8e-9;
  const double conclusion = options.proof.empty() ? 0 : 5e-7 * model.variable_count;
  constexpr double kForever = 1e9;
  const double seconds = std::min(options.time_limit.value_or(kForever), kForever);
  const double margin =
      std::min(0.04, seconds / 4) + conclusion + kSecondsPerLiteral * static_cast<double>(model.rows.literal_count());
  return seconds - margin;
}

SolveMonitor::SolveMonitor(const Instance& instance, const Options& options, Clock::time_point start)
    : instance_(instance),
      options_(options),
      deadline_(start + std::chrono::duration_cast<Clock::duration>(
                            std::chrono::duration<double>(seconds_to_search(instance.model, options)))),
      next_question_(start),
      told_{.lower_bound = instance.model.objective.offset} {}

bool SolveMonitor::due() {
  const Clock::time_point now = Clock::now();
  if (interrupted_ || now >= deadline_ || options_.stop.stop_requested()) return true;
  if (!options_.should_stop || now < next_question_) return false;
  next_question_ = now + kTimeBetweenQuestions;
  return interrupted_ = options_.should_stop();
}

void SolveMonitor::wait_until_due(BackgroundSolve& background) {
  while (!background.over() && !due()) {
    // The kernel may overrun a timeout by a thousandth of its length, so even a long wait is made of short ones.
    const Clock::time_point next = options_.should_stop ? next_question_ : Clock::now() + std::chrono::seconds(1);
    background.wait(std::min(deadline_, next), options_.stop);
    pass_on_events(background);
  }
}

void SolveMonitor::pass_on_events(BackgroundSolve& background) {
  for (const auto& item : background.take_events()) {
    if (const Outcome* outcome = std::get_if<Outcome>(&item)) {
      tell(*outcome);
      continue;
    }
    send_notice(options_, std::get<Notice>(item));
  }
}

void SolveMonitor::tell(const Outcome& outcome) {
  const bool improved = outcome.has_solution() && (!told_.has_solution() || outcome.cost < told_.cost);
  const bool raised = outcome.lower_bound > told_.lower_bound;
  if (improved) told_.improve(outcome.cost, outcome.values, outcome.finder);
  told_.raise_lower_bound(outcome.lower_bound);
  if (improved && options_.on_improvement)
    options_.on_improvement(Access::result_of({told_, instance_.units, instance_.names}));
  if (raised && !outcome.proved() && options_.on_bound)
    options_.on_bound(Access::number_of(instance_.units.stated_bound(outcome.lower_bound)));
}

}  // namespace ratchet
