#include "portfolio/scheduler.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>

namespace ratchet {
namespace {

// Short turns let a small instance end at once, and long ones repay warming the cache. A slice, a few milliseconds,
// is how long a new solution can stay inside an engine.
constexpr std::uint64_t kShortestTurn = 50'000;
constexpr std::uint64_t kLongestTurn = 20'000'000;
constexpr std::uint64_t kSlice = 500'000;

}  // namespace

void declare(ParameterTable& table, TimeShare::Policy& policy) {
  table.real(policy.reward, "schedule.reward", 5, 0, 1000, "further share of the engine that gains most for a tick");
  table.real(policy.memory, "schedule.memory", 0.3, 0.001, 10, "a gain fades within this share of the work so far");
  table.real(policy.trifle, "schedule.trifle", 0.03, 0, 10,
             "it earns half of that if as much work again would gain this share of the cost");
}

void Scheduler::add(std::string name, double share, std::unique_ptr<Engine> engine) {
  if (share <= 0) return;
  shares_.add(share);
  arms_.push_back({std::move(name), std::move(engine)});
}

void Scheduler::Arm::retire() {
  if (ticks > 0) last_report = engine->report();
  engine.reset();
}

// An engine's first turn must show what it can do once it is set up.
std::uint64_t Scheduler::turn_length() const {
  const std::uint64_t per_literal = arms_[current_].ticks == 0 ? 25 : 8;
  return std::max(kShortestTurn + per_literal * ledger_.model().rows.literal_count(),
                  std::min(ticks_ / 8, kLongestTurn));
}

bool Scheduler::begin_turn() {
  if (ticks_ > turn_start_) {
    shares_.record(current_, static_cast<double>(ticks_ - turn_start_), turn_gain_, arms_[current_].engine->appetite());
  }
  turn_start_ = ticks_;
  turn_gain_ = 0;
  for (Arm& arm : arms_) {
    if (arm.engine && arm.engine->state() == Engine::State::retired) arm.retire();
  }
  // Close to the horizon, setting up one more engine cannot pay.
  const bool too_late = ledger_.best() && ticks_ + 40 * std::uint64_t{ledger_.model().rows.literal_count()} > horizon_;
  std::optional<std::size_t> next =
      shares_.next([&](std::size_t arm) { return arms_[arm].ready() && (arms_[arm].ticks > 0 || !too_late); });
  if (!next) next = shares_.next([&](std::size_t arm) { return arms_[arm].ready(); });
  current_ = next.value_or(0);
  if (next) turn_end_ = ticks_ + turn_length();
  return next.has_value();
}

// A higher bound counts only as far as a proof is in sight.
double Scheduler::gain_since(const Integer& cost, const Integer& bound) const {
  const Integer& new_cost = ledger_.best()->cost;
  const Integer new_bound = ledger_.lower_bound();
  double gain = ratio(cost - new_cost, std::max({cost, -new_cost, Integer(1)}));
  if (new_bound > bound) {
    const Integer& offset = ledger_.model().objective.offset;
    gain += ratio(new_bound - bound, cost - offset) * std::pow(ratio(new_bound - offset, cost - offset), 8);
  }
  return gain;
}

bool Scheduler::run(std::uint64_t ticks) {
  if (arms_.empty()) return false;
  if ((ticks_ >= turn_end_ || !arms_[current_].ready()) && !begin_turn()) return false;
  Arm& arm = arms_[current_];
  const std::uint64_t version = ledger_.version();
  const Integer before = version > 0 ? ledger_.best()->cost : Integer();
  const Integer bound = ledger_.lower_bound();
  const std::uint64_t slice = kSlice + 4 * std::uint64_t{ledger_.model().variable_count};
  const std::uint64_t spent = 1 + arm.engine->run(std::min({ticks, turn_end_ - ticks_, slice}));
  ticks_ += spent;
  arm.ticks += spent;
  if (version > 0) turn_gain_ += gain_since(before, bound);
  if (ledger_.version() == version) return true;
  ++arm.improvements;
  last_finder_ = current_;
  return true;
}

std::vector<std::string> Scheduler::reports() const {
  std::vector<std::string> lines;
  for (const Arm& arm : arms_) {
    if (arm.ticks == 0) continue;
    std::ostringstream line;
    line << arm.name << ": " << std::lround(100 * static_cast<double>(arm.ticks) / static_cast<double>(ticks_))
         << "% of the ticks, " << arm.improvements << " improvements, "
         << (arm.engine ? arm.engine->report() : arm.last_report);
    lines.push_back(line.str());
  }
  return lines;
}

}  // namespace ratchet
