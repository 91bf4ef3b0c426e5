#include "portfolio/solve.hpp"

#include <sstream>

#include "engines/local_engine.hpp"
#include "presolve/presolve.hpp"

namespace ratchet {
namespace {

std::string describe(const Model& model) {
  std::ostringstream text;
  text << model.variable_count << " variables, " << model.rows.size() << " rows, " << model.rows.literal_count()
       << " literals, " << model.objective.terms.size() << " objective terms";
  return text.str();
}

std::string describe(const LocalEngine::Report& report) {
  const local::Statistics& counts = report.statistics;
  std::ostringstream text;
  text << "local search, " << (report.view == local::View::implicit_y ? "implicit" : "explicit") << ": cost "
       << (report.cost ? report.cost->to_string() : "none") << ", " << counts.ticks << " ticks, " << counts.flips
       << " flips, " << counts.local_optima << " optima, " << counts.restarts << " restarts, " << counts.bandit_pulls
       << " pulls, " << counts.perturbations << " perturbations, " << counts.flip_up_accepted << " of "
       << counts.flip_up_attempts << " leaps";
  return text.str();
}

LocalEngine make_engine(const Model& model, const SolveOptions& options) {
  const std::vector<Settings> all = options.configuration.resolve(traits_of(model));
  std::vector<local::Settings> entries;
  entries.reserve(all.size());
  for (const Settings& settings : all) entries.push_back(settings.local);
  return {model, entries, all.front().race, options.seed};
}

void search(const Presolved& presolved, std::uint64_t ticks_between_checks, const SolveOptions& options,
            Incumbent& incumbent, const std::stop_token& stop) {
  const Integer& lower_bound = presolved.model.objective.offset;
  const Integer good_enough = std::max(lower_bound, options.target.value_or(lower_bound));
  incumbent.raise_lower_bound(lower_bound);
  LocalEngine engine = make_engine(presolved.model, options);
  std::uint64_t next_check = 0;
  bool waiting = false;
  while (!stop.stop_requested() && engine.ticks() < options.work_limit) {
    const bool first_slice = engine.ticks() == 0;
    const std::optional<Candidate> candidate = engine.run(options.work_limit - engine.ticks());
    if (first_slice) options.log("local search starts");
    if (candidate) {
      incumbent.offer(presolved.way_back.pull_back(candidate->values));
      waiting = true;
      if (candidate->cost <= good_enough) next_check = 0;
    }
    if (!waiting || engine.ticks() < next_check) continue;
    const std::optional<Integer> cost = incumbent.check();
    if (cost && *cost <= good_enough) break;
    waiting = false;
    next_check = engine.ticks() + ticks_between_checks;
  }
  for (const LocalEngine::Report& report : engine.reports()) options.log(describe(report));
}

}  // namespace

void solve(const Model& model, const SolveOptions& options, Incumbent& incumbent, const std::stop_token& stop) {
  options.log("model: " + describe(model));
  const std::optional<Presolved> presolved = presolve(model, options.configuration.resolve({}).front().presolve_rounds);
  if (!presolved) return incumbent.refute();
  options.log("presolved: " + describe(presolved->model));

  // A check reads every literal. Spacing checks by ticks keeps them a small and repeatable share of the work.
  const std::uint64_t ticks_between_checks = 5'000'000 + 30 * std::uint64_t{model.rows.literal_count()};
  search(*presolved, ticks_between_checks, options, incumbent, stop);
  if (incumbent.rejected() > 0) options.log(std::to_string(incumbent.rejected()) + " candidates failed their check");
}

}  // namespace ratchet
