#include "api/pareto_search.hpp"

#include <algorithm>
#include <numeric>

#include "api/reporting.hpp"

namespace ratchet {
namespace {

using pareto::Archive;
using pareto::Point;

std::vector<Objective> objectives_of(const Instance& instance) {
  std::vector<Objective> objectives;
  for (StatedObjective& stated : instance.objectives()) objectives.push_back(std::move(stated.objective));
  return objectives;
}

std::optional<Model> copy_for_walk(const Model& model, std::span<const Objective> objectives) {
  if (!pareto::Walk::suits(model, objectives)) return std::nullopt;
  Model copy = model;
  copy.objective = weighted_sum(objectives, Point(objectives.size(), 1));
  return annealing::GateNetwork::fits(copy) ? std::optional(std::move(copy)) : std::nullopt;
}

Integer weigh(const Point& weights, const Point& point) {
  return std::inner_product(weights.begin(), weights.end(), point.begin(), Integer());
}

}  // namespace

ParetoSearch::ParetoSearch(const Instance& instance, const CostLedger& ledger, Model model, const Options& options)
    : instance_(instance),
      ledger_(ledger),
      options_(options),
      for_walk_(copy_for_walk(model, objectives_of(instance))),
      scalariser_(std::move(model), objectives_of(instance), options),
      first_budget_(10'000'000 + 300 * std::uint64_t{instance.model.rows.literal_count()}) {
  for (const double share : {1.0, 0.05, 0.1}) arms_.add(share);
}

// The points that are not proved have yet to be handed over, and perhaps printed.
bool ParetoSearch::is_due() {
  constexpr double kSecondsPerPoint = 1e-5;
  constexpr double kSecondsPerValue = 4e-8;
  const auto unproved = static_cast<double>(archive_.members().size() - proved_.size());
  return scalariser_.is_due(unproved * (kSecondsPerPoint + kSecondsPerValue * instance_.names->size()));
}

Result ParetoSearch::result_of(const Archive::Member& member) const {
  const Outcome outcome{
      member.is_proved ? Status::optimal : Status::satisfiable, {}, member.point.front(), member.values, member.finder};
  Access::ResultData data{.outcome = outcome, .units = instance_.units, .names = instance_.names, .has_bound = false};
  describe(data, instance_, ledger_);
  return Access::result_of(std::move(data));
}

void ParetoSearch::prove(Archive::Member& member) {
  if (std::exchange(member.is_proved, true)) return;
  proved_.push_back(result_of(member));
  if (options_.on_improvement) options_.on_improvement(proved_.back());
}

void ParetoSearch::take(const Outcome& found) {
  Point point = values_of(scalariser_.objectives(), *found.values);
  if (!archive_.covers(point)) turn_gain_ += std::pow(archive_.add({std::move(point), found.values, found.finder}), 2);
}

// Whatever dominated the least of a sum with positive weights would be less, and within the same bounds.
Outcome ParetoSearch::search(Scalariser::Task task) {
  constexpr double kTimeShare = 0.7;  // the rest is for the points' hand-over, which a solve knows nothing of
  task.time_share = std::min(task.time_share, task.wants_any_solution ? 1 : kTimeShare);
  task.on_solution = [this](const Outcome& found) { take(found); };
  if (task.start.empty() && !archive_.members().empty()) {
    const auto sum = [&](const Archive::Member& member) { return weigh(task.weights, member.point); };
    const auto nearest = std::ranges::min_element(archive_.members(), {}, sum);
    task.start = true_literals(*nearest->values, instance_.model.variable_count);
  }
  auto [outcome, ticks] = scalariser_.solve(task);
  turn_ticks_ += ticks;
  if (outcome.status == Status::optimal) {
    const Point point = values_of(scalariser_.objectives(), *outcome.values);
    prove(*std::ranges::find(archive_.members(), point, &Archive::Member::point));
  }
  return outcome;
}

void ParetoSearch::find_extremes() {
  const std::span<const Objective> objectives = scalariser_.objectives();
  Integer heaviest = 1;
  for (const Objective& objective : objectives) heaviest = std::max(heaviest, objective.total_weight());
  for (std::size_t favoured = 0; favoured < objectives.size() && !is_due(); ++favoured) {
    constexpr std::int64_t kFavour = 50;
    Scalariser::Task task{{}, scalariser_.worst(), first_budget_, 0.3 / static_cast<double>(objectives.size())};
    for (const Objective& objective : objectives)
      task.weights.push_back(heaviest / std::max(Integer(1), objective.total_weight()));
    task.weights[favoured] *= kFavour;
    search(std::move(task));
  }
}

void ParetoSearch::search_zone(bool within) {
  constexpr std::uint32_t kMostDoublings = 30;
  std::optional<pareto::Zone> zone = zones_.take();
  if (!zone) return;
  within = within || zone->was_tried_freely;
  zone->was_tried_freely = true;
  Scalariser::Task task{zones_.weights_for(*zone), within ? zone->corner : scalariser_.worst()};
  for (Integer& most : task.most) most -= within ? 1 : 0;
  task.ticks = first_budget_ << std::min(zone->failures, kMostDoublings);
  const Outcome outcome = search(std::move(task));
  if (outcome.status == Status::unsatisfiable) {
    for (const std::size_t place : zones_.close(*zone)) prove(archive_.members()[place]);
    return;
  }
  if (within && !outcome.proved()) ++zone->failures;
  zones_.put_back(std::move(*zone));
}

void ParetoSearch::walk() {
  constexpr std::uint64_t kSlice = 2'000'000;
  const std::uint64_t before = walk_ ? walk_->ticks() : 0;
  if (!walk_) walk_.emplace(*for_walk_, scalariser_.objectives(), archive_, options_.seed);
  turn_gain_ += walk_->run(kSlice);
  turn_ticks_ += walk_->ticks() - before;
  scalariser_.limits().charge(EngineReport{pareto::Walk::kName, 0, walk_->ticks() - before, 0, ""});
}

Front ParetoSearch::solve(std::vector<Lit> start) {
  const Outcome first = search({.weights = Point(scalariser_.worst().size(), 1),
                                .most = scalariser_.worst(),
                                .wants_any_solution = true,
                                .start = std::move(start)});
  if (!first.has_solution()) return {first.status};
  find_extremes();
  while (!zones_.empty() && !is_due()) {
    const std::size_t arm = *arms_.next([this](std::size_t one) { return one != kWalk || for_walk_; });
    turn_gain_ = 0;
    turn_ticks_ = 1;
    if (arm == kWalk) {
      walk();
    } else {
      search_zone(arm == kWithinZone);
    }
    const std::uint64_t upkeep = zones_.take_ticks() + archive_.take_ticks();
    scalariser_.limits().charge(EngineReport{"pareto-zones", 0, upkeep, 0, ""});
    arms_.record(arm, static_cast<double>(turn_ticks_ + upkeep), turn_gain_);
  }
  return front();
}

Front ParetoSearch::front() {
  std::vector<Archive::Member>& members = archive_.members();
  std::ranges::sort(members, {}, &Archive::Member::point);
  if (zones_.empty()) std::ranges::for_each(members, [this](Archive::Member& member) { prove(member); });
  Front front{zones_.empty() ? Status::optimal : Status::satisfiable, std::move(proved_)};
  for (const Archive::Member& member : members) {
    if (!member.is_proved) front.points.push_back(result_of(member));
  }
  for (const EngineReport& engine : scalariser_.limits().engines())
    send_notice(options_, {Notice::Kind::progress, engine.name + ": " + std::to_string(engine.ticks) + " ticks"});
  return front;
}

}  // namespace ratchet
