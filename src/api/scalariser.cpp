#include "api/scalariser.hpp"

#include "api/reporting.hpp"

namespace ratchet {

Scalariser::Scalariser(Model model, std::vector<Objective> objectives, Options options)
    : objectives_(std::move(objectives)), options_(std::move(options)), session_(Instance{std::move(model), {}}) {
  session_.blame_no_assumptions();
  ModelBuilder& builder = session_.edit().builder();
  for (const Objective& objective : objectives_) {
    const Integer& worst = worst_.emplace_back(objective.offset + objective.total_weight());
    const BinaryInteger& bound =
        bounds_.emplace_back(BinaryInteger::between(objective.offset, worst, builder.variable_count()));
    for (std::uint32_t bit = 0; bit < bound.bit_count; ++bit) builder.new_variable();
    Constraint within{objective.terms, Relation::at_most, -objective.offset};
    bound.append_to(within.terms, -1);
    builder.add(within);
  }
}

bool Scalariser::is_due(double seconds_to_spare) {
  const bool lacks_time = seconds_to_spare > 0 && limits_.rest().time_limit.value_or(HUGE_VAL) <= seconds_to_spare;
  return lacks_time || !limits_.has_work_left() || monitor_.due();
}

Options Scalariser::options_for(const Task& task) {
  Options options = limits_.rest();
  options.assumptions.clear();
  options.start.clear();
  if (task.ticks) options.work_limit = std::min(*task.ticks, options.work_limit.value_or(*task.ticks));
  if (options.time_limit) *options.time_limit *= task.time_share;
  const Objective& sum = session_.finished().model.objective;
  if (task.wants_any_solution) options.target = Access::number_of({sum.offset + sum.total_weight()});
  options.should_stop = [this] { return monitor_.due(); };
  options.on_improvement = [&task](const Result& best) { task.on_solution(Access::data_of(best).outcome); };
  options.on_bound = [&task](const Number& bound) {
    if (task.on_bound) task.on_bound(Access::decimal_of(bound).digits);
  };
  // Thousands of solves would each tell of their presolve.
  options.on_log = {};
  options.on_notice = [this](const Notice& notice) {
    if (notice.kind != Notice::Kind::progress) send_notice(options_, notice);
  };
  return options;
}

std::pair<Outcome, std::uint64_t> Scalariser::solve(const Task& task) {
  constexpr std::uint64_t kTicksPerCall = 10'000;  // so that even calls without a search use up a work limit
  std::vector<Lit> assumptions;
  for (std::size_t place = 0; place < bounds_.size(); ++place) {
    const std::optional<std::vector<Lit>> bits = bounds_[place].bits_for(task.most[place]);
    if (!bits) return {{Status::unsatisfiable}, 0};
    assumptions.insert(assumptions.end(), bits->begin(), bits->end());
  }
  if (std::exchange(weights_, task.weights) != task.weights)
    session_.edit().builder().replace_costs(weighted_sum(objectives_, weights_));
  const Result result = session_.solve(options_for(task), std::move(assumptions), task.start);
  limits_.charge(EngineReport{"objectives", 0, kTicksPerCall, 0, "setting up solves for weighted sums"});
  return {Access::data_of(result).outcome, kTicksPerCall + limits_.charge(result)};
}

}  // namespace ratchet
