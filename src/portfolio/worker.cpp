#include "portfolio/worker.hpp"

#include <malloc.h>

#include "portfolio/make_scheduler.hpp"

namespace ratchet {
namespace {

constexpr std::uint64_t kTicksBetweenReports = 10'000'000;
constexpr std::uint64_t kBillionTicks = 1'000'000'000;

Exchange::Endpoint::Role role_of(const WorkerSetup& setup) {
  const bool takes_cubes = setup.workers > 1 && setup.settings.of<SharingSettings>().divides;
  return {takes_cubes ? std::optional(setup.worker) : std::nullopt, setup.in_lockstep};
}

class Worker {
 public:
  Worker(Exchange& exchange, const WorkerSetup& setup, std::uint64_t bytes, const SolveOptions& options,
         const SolutionCheck& check, Lockstep* lockstep, const std::stop_token& stop)
      : setup_(setup),
        options_(options),
        check_(check),
        lockstep_(lockstep),
        endpoint_(
            exchange, [this] { return scheduler_.current_strategy(); }, role_of(setup)),
        scheduler_(make_scheduler({shared_, setup, bytes, horizon_of(options), stop, options.notify})) {
    shared_.pool().open(setup.settings.of<SharingSettings>());
  }

  bool run(const std::stop_token& stop) {
    if (!exchange(stop)) return false;
    for (bool is_able = true;
         is_able && !stop.stop_requested() && scheduler_.ticks() < options_.work_limit && !over();) {
      is_able = work(stop);
      if (!exchange(stop)) {
        report();
        return false;
      }
      if (shared_.best() && (scheduler_.ticks() >= next_check_ || good_enough(shared_.best()->cost))) publish();
      if (options_.companion && setup_.worker == 0) run_companion();
      if (scheduler_.ticks() >= next_report_) report();
      if (scheduler_.ticks() >= next_settling_) settle_memory();
    }
    report();
    if (scheduler_.starved())
      options_.notify({Notice::Kind::warning, std::string(kOutOfMemory) + ": no strategy that could go on fits"});
    if (refuted()) check_.incumbent.refute();
    publish();
    if (over())
      options_.log("worker " + std::to_string(setup_.worker) + " ends the search after " +
                   std::to_string(scheduler_.ticks()) + " of its ticks");
    return over();
  }

 private:
  // Until the next exchange. Returns false if no strategy is ready.
  bool work(const std::stop_token& stop) {
    if (lockstep_ == nullptr) return scheduler_.run(options_.work_limit - scheduler_.ticks());
    const std::uint64_t end = std::min(lockstep_->end_turn(setup_.worker), options_.work_limit);
    while (scheduler_.ticks() < end && !shared_.closed() && !stop.stop_requested()) {
      if (!scheduler_.run(end - scheduler_.ticks())) return false;
    }
    return true;
  }

  // Returns false if another worker has had the last word.
  bool exchange(const std::stop_token& stop) {
    if (lockstep_ != nullptr && !lockstep_->await_turn(setup_.worker, scheduler_.ticks(), stop)) return false;
    endpoint_.synchronise();
    return true;
  }

  bool good_enough(const Integer& cost) const { return options_.is_good_enough(cost, shared_.lower_bound()); }
  bool refuted() const { return (shared_.closed() && !shared_.best()) || !check_.is_below_top(shared_.lower_bound()); }
  bool over() const {
    return shared_.closed() || refuted() || proved_with_companion_ || (checked_cost_ && good_enough(*checked_cost_));
  }

  // Spacing checks by ticks keeps them a small and repeatable share of the work.
  void publish() {
    checked_cost_ = check_.incumbent.check();
    if (!refuted()) check_.incumbent.raise_lower_bound(shared_.lower_bound());
    const std::uint64_t pause = 5'000'000 + std::min(30 * check_.literals, 100'000'000 + 2 * check_.literals);
    if (checked_cost_) next_check_ = scheduler_.ticks() + pause;
  }

  // The allocator would keep much of what the strategies free.
  void settle_memory() {
    shared_.settle_memory();
    malloc_trim(0);
    next_settling_ = scheduler_.ticks() + kBillionTicks;
  }

  void run_companion() {
    options_.companion(scheduler_.ticks(), check_.incumbent);
    proved_with_companion_ = check_.incumbent.proved();
  }

  void report() {
    for (EngineReport& report : scheduler_.reports()) {
      report.worker = setup_.worker;
      options_.report(report);
    }
    next_report_ = scheduler_.ticks() + kTicksBetweenReports;
  }

  const WorkerSetup& setup_;
  const SolveOptions& options_;
  const SolutionCheck& check_;
  Lockstep* lockstep_;
  Exchange::Endpoint endpoint_;
  SharedState& shared_ = endpoint_.shared();
  Scheduler scheduler_;
  std::optional<Integer> checked_cost_;
  bool proved_with_companion_ = false;
  std::uint64_t next_check_ = 0;
  std::uint64_t next_report_ = 0;
  std::uint64_t next_settling_ = kBillionTicks * setup_.settings.of<ScheduleSettings>().settle_after;
};

}  // namespace

bool run_worker(Exchange& exchange, const WorkerSetup& setup, std::uint64_t bytes, const SolveOptions& options,
                const SolutionCheck& check, Lockstep* lockstep, const std::stop_token& stop) {
  return Worker(exchange, setup, bytes, options, check, lockstep, stop).run(stop);
}

}  // namespace ratchet
