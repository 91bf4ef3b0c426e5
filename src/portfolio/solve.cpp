#include "portfolio/solve.hpp"

#include <sstream>

#include "portfolio/line_up.hpp"
#include "presolve/presolve.hpp"

namespace ratchet {
namespace {

std::string describe(const Model& model) {
  std::ostringstream text;
  text << model.variable_count << " variables, " << model.rows.size() << " rows, " << model.rows.literal_count()
       << " literals, " << model.objective.terms.size() << " objective terms";
  return text.str();
}

void search(const Presolved& presolved, std::uint64_t ticks_between_checks, const SolveOptions& options,
            Incumbent& incumbent, const std::stop_token& stop) {
  Ledger ledger(presolved.model, [&](const Candidate& best) { incumbent.offer(presolved.pull_back(best.values)); });
  Scheduler scheduler = line_up(ledger, options, stop);
  std::uint64_t checked_version = 0;
  std::uint64_t next_check = 0;
  std::optional<Integer> cost;
  const auto good_enough = [&](const Integer& value) {
    return value <= ledger.lower_bound() || value <= options.target;
  };
  const auto publish = [&] {
    if (std::exchange(checked_version, ledger.version()) != ledger.version()) {
      cost = incumbent.check();
      options.log("found by " + scheduler.last_finder());
    }
    incumbent.raise_lower_bound(ledger.lower_bound());
    if (cost) next_check = scheduler.ticks() + ticks_between_checks;
  };
  while (!stop.stop_requested() && scheduler.ticks() < options.work_limit && !ledger.closed()) {
    if (!scheduler.run(options.work_limit - scheduler.ticks())) break;
    if (!ledger.best()) continue;
    if (scheduler.ticks() >= next_check || good_enough(ledger.best()->cost)) publish();
    if (cost && good_enough(*cost)) break;
  }
  if (ledger.closed() && !ledger.best()) incumbent.refute();
  publish();
  for (const std::string& line : scheduler.reports()) options.log(line);
}

}  // namespace

void solve(const Model& model, const SolveOptions& options, Incumbent& incumbent, const std::stop_token& stop) {
  options.log("model: " + describe(model));
  const Settings settings = options.configuration.resolve({}).front();
  std::optional<Presolved> presolved = presolve(model, settings.presolve_rounds);
  if (!presolved) return incumbent.refute();
  if (settings.recover_at_most_ones) presolved->at_most_ones = AtMostOnes::recover(presolved->model);
  options.log("presolved: " + describe(presolved->model));

  // A check reads every literal. Spacing checks by ticks keeps them a small and repeatable share of the work.
  const std::uint64_t ticks_between_checks = 5'000'000 + 30 * std::uint64_t{model.rows.literal_count()};
  search(*presolved, ticks_between_checks, options, incumbent, stop);
  if (incumbent.rejected() > 0) options.log(std::to_string(incumbent.rejected()) + " candidates failed their check");
}

}  // namespace ratchet
