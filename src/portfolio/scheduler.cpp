#include "portfolio/scheduler.hpp"

#include <malloc.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace ratchet {
namespace {

// Short turns let a small instance end at once, and long ones repay warming the cache. A slice, a few milliseconds,
// is how long a new solution can stay inside a strategy.
constexpr std::uint64_t kShortestTurn = 50'000;
constexpr std::uint64_t kLongestTurn = 20'000'000;
constexpr std::uint64_t kSlice = 500'000;

}  // namespace

void declare(ParameterTable& table, ScheduleSettings& settings) {
  TickBandit::Policy& policy = settings.policy;
  table.real(policy.reward, "schedule.reward", 5, 0, 1000, "further share of the strategy that gains most for a tick");
  table.real(policy.memory, "schedule.memory", 0.3, 0.001, 10, "a gain fades within this share of the work so far");
  table.real(policy.negligible_gain, "schedule.negligible-gain", 0.03, 0, 10,
             "a strategy earns half the reward if as much work again would save this share of the cost");
  table.real(settings.proving.far, "schedule.proving", 3, 0, 1000,
             "while the cost stands still, the provers' shares grow by up to this many times themselves");
  table.real(settings.proving.near, "schedule.proving-near", 25, 0, 1000,
             "how many times more the provers' shares grow when the lower bound is near the cost");
  table.real(settings.leader_share, "schedule.leader", 15, 0, 1000,
             "further share of a prover whose lower bound is about to reach the cost at its recent pace");
  table.real(settings.low_glue, "schedule.low-glue", 12, 1, 1e6,
             "a search whose conflicts have a higher glue is far from a refutation, and its share grows less");
  table.real(settings.turn_share, "schedule.turn", 0.03, 0, 1, "length of a turn, relative to the work so far");
  table.count(settings.evict_above, "schedule.evict-above", 1e9, 0, 1e9,
              "if one solver takes more MB than this, the strategies take turns in the memory of four solvers");
  table.count(settings.most_memory, "schedule.most-memory", 7000, 0, 1e9,
              "most MB for the strategies of one worker, unless one of them needs more");
  table.count(settings.settle_after, "schedule.settle-after", 8, 0, 4e9,
              "billions of ticks after which what the solvers have learned takes little more memory");
  table.flag(settings.incremental, "schedule.incremental", false,
             "in the library, also run a core-guided search that is kept from call to call");
}

std::size_t Scheduler::add_group(std::uint64_t bytes) {
  contexts_.push_back(context_);
  contexts_.back().residents = std::make_shared<CommonObjects>();
  return memory_.add(bytes);
}

void Scheduler::add(Entry entry, std::uint64_t bytes) {
  if (!memory_.try_to_grow(entry.group, bytes)) {
    any_left_out_ = true;
    return;
  }
  shares_.add(entry.share);
  arms_.push_back({std::move(entry)});
  arms_.back().strategy = arms_.back().make(contexts_[arms_.back().group]);
}

void Scheduler::Arm::end_strategy() {
  if (std::exchange(started, false)) last_report = strategy->report();
  strategy.reset();
  pace = {};
}

void Scheduler::retire_finished() {
  for (Arm& arm : arms_) {
    if (!arm.strategy || arm.strategy->state() != Strategy::State::retired) continue;
    arm.end_strategy();
    const auto remains = [&](const Arm& other) { return other.group == arm.group && other.strategy; };
    if (std::ranges::none_of(arms_, remains)) release(arm.group);
  }
}

void Scheduler::release(std::size_t group) {
  contexts_[group].residents = std::make_shared<CommonObjects>();
  memory_.leave(group, ticks_);
}

void Scheduler::evict(std::size_t group) {
  release(group);
  for (Arm& arm : arms_) {
    if (arm.group != group || !arm.strategy) continue;
    arm.end_strategy();
    arm.strategy = arm.make(contexts_[group]);
  }
}

// Its data may be half built, so nothing more is asked of it.
void Scheduler::drop(std::size_t group) {
  for (Arm& arm : arms_) {
    if (arm.group != group) continue;
    arm.strategy.reset();
    arm.started = false;
    arm.last_report = kOutOfMemory;
  }
  any_left_out_ = true;
  release(group);
}

// A strategy's first turn must show what it can do once it is set up.
std::uint64_t Scheduler::turn_length() const {
  const std::uint64_t per_literal = arms_[current_].started ? 8 : 25;
  const auto grown = static_cast<std::uint64_t>(settings_.turn_share * static_cast<double>(ticks_));
  return std::max(kShortestTurn + per_literal * shared_.model().rows.literal_count(), std::min(grown, kLongestTurn));
}

// Two half-finished proofs do not make a whole one, so the time goes to the one that is nearest its end.
double Scheduler::share_of(const Arm& arm) const {
  if (!arm.strategy) return arm.share;
  const Progress progress = arm.strategy->progress();
  if (!arm.proves) return arm.share * progress.promise;
  const double glue_factor = settings_.low_glue / std::max(progress.glue, settings_.low_glue);
  const double focus = 1 + (focus_.factor(team_ticks()) - 1) * glue_factor;
  return arm.share * progress.promise * focus + (progress.bound ? settings_.leader_share * lead_of(arm) : 0);
}

// Closing a gap that another prover has closed already brings no proof nearer.
double Scheduler::lead_of(const Arm& arm) const {
  if (!shared_.best() || !arm.pace.bound()) return 0;
  const Integer& cost = shared_.best()->cost;
  Integer highest = shared_.lower_bound();
  for (const Arm& other : arms_) highest = std::max(highest, other.pace.bound().value_or(highest));
  const Integer one = 1;
  const double standing = ratio(std::max(cost - highest, one), std::max(cost - *arm.pace.bound(), one));
  return std::pow(arm.pace.closed_share(cost), 2) * standing;
}

void Scheduler::end_turn() {
  focus_.observe(team_ticks());
  for (std::size_t arm = 0; arm < arms_.size(); ++arm) shares_.set_share(arm, share_of(arms_[arm]));
  if (ticks_ > turn_start_) shares_.record(current_, static_cast<double>(ticks_ - turn_start_), turn_gain_);
  turn_start_ = ticks_;
  turn_gain_ = 0;
  retire_finished();
  std::map<std::size_t, double> merits;
  for (std::size_t arm = 0; arm < arms_.size(); ++arm) {
    merits[arms_[arm].group] = std::max(merits[arms_[arm].group], shares_.rate(arm));
    memory_.rate(arms_[arm].group, merits[arms_[arm].group]);
  }
}

// Close to the horizon, setting up one more strategy cannot gain.
std::optional<std::size_t> Scheduler::choose_arm() {
  const bool too_late =
      shared_.best() && ticks_ + 40 * std::uint64_t{shared_.model().rows.literal_count()} > context_.horizon;
  const auto able = [&](std::size_t arm) { return arms_[arm].ready() && memory_.room_for(arms_[arm].group, ticks_); };
  const auto next = shares_.next([&](std::size_t arm) { return able(arm) && (arms_[arm].started || !too_late); });
  return next ? next : shares_.next(able);
}

bool Scheduler::begin_turn() {
  const std::optional<std::size_t> next = choose_arm();
  if (!next) {
    starved_ = any_left_out_ || std::ranges::any_of(arms_, &Arm::ready);
    return false;
  }
  current_ = *next;
  const std::vector<std::size_t> leaving = *memory_.room_for(arms_[current_].group, ticks_);
  for (const std::size_t group : leaving) evict(group);
  if (!leaving.empty()) malloc_trim(0);  // the allocator would keep much of what they freed
  memory_.enter(arms_[current_].group, ticks_);
  turn_end_ = ticks_ + turn_length();
  return true;
}

bool Scheduler::run(std::uint64_t ticks) {
  if (arms_.empty() || ticks_ >= turn_end_ || !arms_[current_].ready()) {
    end_turn();
    if (!begin_turn()) return false;
  }
  try {
    run_slice(ticks);
  } catch (const std::bad_alloc&) {
    drop(arms_[current_].group);
  } catch (const std::length_error&) {
    drop(arms_[current_].group);
  }
  return true;
}

void Scheduler::run_slice(std::uint64_t ticks) {
  Arm& arm = arms_[current_];
  const std::uint64_t version = shared_.version();
  const Integer before = version > 0 ? shared_.best()->cost : Integer();
  const std::uint64_t slice = kSlice + 4 * std::uint64_t{shared_.model().variable_count};
  const std::uint64_t spent = 1 + arm.strategy->run(std::min({ticks, turn_end_ - ticks_, slice}));
  arm.started = true;
  ticks_ += spent;
  arm.ticks += spent;
  if (const std::optional<Integer> bound = arm.strategy->progress().bound) arm.pace.note(arm.ticks, *bound);
  if (version > 0) turn_gain_ += ratio(before - shared_.best()->cost, std::max({before, -before, Integer(1)}));
  if (shared_.version() != version) ++arm.improvements;
}

std::vector<EngineReport> Scheduler::reports() const {
  std::vector<EngineReport> reports;
  for (const Arm& arm : arms_) {
    if (arm.ticks == 0) continue;
    reports.push_back(
        {arm.name, 0, arm.ticks, arm.improvements, arm.started ? arm.strategy->report() : arm.last_report});
  }
  return reports;
}

}  // namespace ratchet
