#include "portfolio/worker.hpp"

namespace ratchet {
namespace {

constexpr std::uint64_t kTicksBetweenReports = 10'000'000;

class Worker {
 public:
  Worker(Exchange& exchange, const Seat& seat, const SolveOptions& options, const Judge& judge,
         const std::stop_token& stop)
      : seat_(seat),
        options_(options),
        judge_(judge),
        desk_(exchange, [this] { return scheduler_.current_engine(); }),
        scheduler_(line_up(ledger_, seat, options, stop)) {}

  bool run(const std::stop_token& stop) {
    for (desk_.trade(); !stop.stop_requested() && scheduler_.ticks() < options_.work_limit && !over();) {
      if (!scheduler_.run(options_.work_limit - scheduler_.ticks())) break;
      desk_.trade();
      if (ledger_.best() && (scheduler_.ticks() >= next_check_ || good_enough(ledger_.best()->cost))) publish();
      if (scheduler_.ticks() >= next_report_) report();
    }
    report();
    if (scheduler_.starved()) options_.log(std::string(kOutOfMemory) + ": no engine that could go on fits");
    if (ledger_.closed() && !ledger_.best()) judge_.incumbent.refute();
    publish();
    return over();
  }

 private:
  bool good_enough(const Integer& cost) const { return cost <= ledger_.lower_bound() || cost <= options_.target; }
  bool over() const { return ledger_.closed() || (checked_cost_ && good_enough(*checked_cost_)); }

  // Spacing checks by ticks keeps them a small and repeatable share of the work.
  void publish() {
    checked_cost_ = judge_.incumbent.check();
    judge_.incumbent.raise_lower_bound(ledger_.lower_bound());
    const std::uint64_t pause = 5'000'000 + std::min(30 * judge_.literals, 100'000'000 + 2 * judge_.literals);
    if (checked_cost_) next_check_ = scheduler_.ticks() + pause;
  }

  void report() {
    for (EngineReport& report : scheduler_.reports()) {
      report.worker = seat_.worker;
      options_.report(report);
    }
    next_report_ = scheduler_.ticks() + kTicksBetweenReports;
  }

  const Seat& seat_;
  const SolveOptions& options_;
  const Judge& judge_;
  Exchange::Desk desk_;
  Ledger& ledger_ = desk_.ledger();
  Scheduler scheduler_;
  std::optional<Integer> checked_cost_;
  std::uint64_t next_check_ = 0;
  std::uint64_t next_report_ = 0;
};

}  // namespace

bool run_worker(Exchange& exchange, const Seat& seat, const SolveOptions& options, const Judge& judge,
                const std::stop_token& stop) {
  return Worker(exchange, seat, options, judge, stop).run(stop);
}

}  // namespace ratchet
