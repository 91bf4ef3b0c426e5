#include "api/lexicographic_search.hpp"

#include <algorithm>

namespace ratchet {
namespace {

bool first_leads(std::span<const Rank> ranks, bool in_order) {
  if (ranks.empty()) return true;
  const auto comes_later = [&](const Rank& other) {
    return in_order ? other.priority <= ranks.front().priority : other.priority < ranks.front().priority;
  };
  return ranks.front().weight != Fraction() && std::ranges::all_of(ranks.subspan(1), comes_later);
}

}  // namespace

LexicographicSearch::LexicographicSearch(const Instance& instance, Model model, const Options& options)
    : instance_(instance),
      options_(options),
      levels_(std::move(model), levels_of(instance.objectives(), instance.further.ranks, options.lexicographic),
              options),
      first_leads_(first_leads(instance.further.ranks, options.lexicographic)) {}

void LexicographicSearch::take(const Outcome& found) {
  pareto::Point point = values_of(levels_.objectives(), *found.values);
  if (best_.has_solution() && point >= point_) return;
  point_ = std::move(point);
  best_.cost = instance_.model.objective.value(*found.values);
  best_.values = found.values;
  best_.finder = found.finder;
  best_.status = Status::satisfiable;
  if (options_.on_improvement) options_.on_improvement(result());
}

void LexicographicSearch::raise_bound(const Integer& bound) {
  if (bound <= best_.lower_bound) return;
  best_.lower_bound = bound;
  if (options_.on_bound) options_.on_bound(Access::number_of(instance_.units.stated_bound(bound)));
}

Scalariser::Task LexicographicSearch::task_for(std::size_t level) {
  Scalariser::Task task{pareto::Point(levels_.objectives().size()), levels_.worst()};
  task.weights[level] = 1;
  std::copy_n(point_.begin(), level, task.most.begin());
  if (best_.has_solution()) task.start = true_literals(*best_.values, instance_.model.variable_count);
  task.on_solution = [this](const Outcome& found) { take(found); };
  if (level == 0 && first_leads_) task.on_bound = [this](const Integer& bound) { raise_bound(bound); };
  return task;
}

void LexicographicSearch::run_round(std::uint64_t ticks) {
  constexpr double kLeadingShare = 0.8;
  const std::size_t count = point_.size();
  for (std::size_t level = proved_levels_; level < count && !levels_.is_due(); ++level) {
    const bool leads = level == proved_levels_;
    const std::size_t later = count - proved_levels_ - 1;
    Scalariser::Task task = task_for(level);
    if (later > 0) {
      task.time_share = leads ? kLeadingShare : 1 / static_cast<double>(count - level);
      const double share = leads ? kLeadingShare : (1 - kLeadingShare) / static_cast<double>(later);
      const std::uint64_t left = levels_.limits().rest().work_limit.value_or(ticks);
      task.ticks = 1 + static_cast<std::uint64_t>(
                           std::min(share * static_cast<double>(ticks), task.time_share * static_cast<double>(left)));
    }
    const Outcome outcome = levels_.solve(task).first;
    if (task.on_bound) task.on_bound(outcome.lower_bound);
    if (leads && outcome.lower_bound >= point_[level]) ++proved_levels_;
  }
}

Result LexicographicSearch::solve(std::vector<Lit> start) {
  constexpr std::uint64_t kLongestRound = std::uint64_t{1} << 60U;
  Scalariser::Task first = task_for(0);
  first.wants_any_solution = true;
  first.start = std::move(start);
  if (levels_.solve(first).first.status == Status::unsatisfiable) best_.status = Status::unsatisfiable;
  std::uint64_t ticks = 100'000'000 + 500 * std::uint64_t{instance_.model.rows.literal_count()};
  // Without a time limit, so long a round ends only if no strategy can go on.
  while (proved_levels_ < point_.size() && !levels_.is_due() && (options_.time_limit || ticks < kLongestRound)) {
    run_round(ticks);
    ticks = std::min(4 * ticks, kLongestRound);
  }
  if (best_.has_solution() && proved_levels_ == point_.size()) {
    best_.status = Status::optimal;
    best_.lower_bound = best_.cost;
  }
  return result();
}

Result LexicographicSearch::result() {
  return Access::result_of({best_, instance_.units, instance_.names, levels_.limits().engines()});
}

}  // namespace ratchet
