#include "api/run_record.hpp"

#include "api/costs.hpp"
#include "api/reporting.hpp"
#include "api/solve_monitor.hpp"

namespace ratchet {

Access::ResultData RunRecord::stamped(const Result& result) const {
  Access::ResultData data = Access::data_of(result);
  describe(data, instance_, ledger_);
  data.seconds = seconds();
  return data;
}

void RunRecord::note_improvement(const Result& best) {
  improved_at_ = seconds();
  history_.push_back({*improved_at_, best.cost(), Access::data_of(best).outcome.finder});
  if (options_.on_improvement) options_.on_improvement(Access::result_of(stamped(best)));
}

bool RunRecord::should_stop() {
  if (options_.stall && improved_at_ && seconds() >= *improved_at_ + *options_.stall) {
    interrupted_by_ = StopReason::stall;
  } else if (options_.should_stop && options_.should_stop()) {
    interrupted_by_ = StopReason::request;
  }
  return interrupted_by_ != StopReason::none;
}

Options RunRecord::watch(Options options) {
  options.on_improvement = [this](const Result& best) { note_improvement(best); };
  options.on_bound = [this](const Number& bound) {
    history_.push_back({seconds(), bound});
    if (options_.on_bound) options_.on_bound(bound);
  };
  if (options.stall || options.should_stop) options.should_stop = [this] { return should_stop(); };
  return options;
}

// A work limit may be split among searches of which one ends early, so it is the reason once half of it is used.
StopReason RunRecord::reason_for(const Result& result) const {
  const Access::ResultData& data = Access::data_of(result);
  if (data.outcome.proved() || result.status() == Status::unbounded) return StopReason::proof;
  if (result.has_solution() && options_.target && data.outcome.cost <= cost_of_target(*options_.target, data.units))
    return StopReason::target;
  const auto is_gap_closed = gap_test_of(options_, data.units);
  if (result.has_solution() && result.has_bound() && is_gap_closed &&
      is_gap_closed(data.outcome.cost, data.outcome.lower_bound))
    return StopReason::gap;
  if (interrupted_by_ != StopReason::none) return interrupted_by_;
  if (options_.stop.stop_requested()) return StopReason::request;
  if (options_.time_limit && seconds() >= SolveMonitor::seconds_to_search(instance_.model, options_))
    return StopReason::time_limit;
  const bool is_used_up = options_.work_limit && total_ticks(data.engines) >= *options_.work_limit / 2;
  return is_used_up ? StopReason::work_limit : StopReason::no_strategy;
}

Result RunRecord::finish(const Result& result) {
  Access::ResultData data = stamped(result);
  data.history = std::move(history_);
  data.stopped_by = reason_for(result);
  return Access::result_of(std::move(data));
}

}  // namespace ratchet
