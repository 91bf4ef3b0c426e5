#include "engines/local_engine.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>

namespace ratchet {
namespace {

// Long enough for a search to repay warming the cache, and on a huge model its set-up.
constexpr std::uint64_t kTurnTicks = 20'000'000;
constexpr std::uint64_t kTurnTicksPerLiteral = 15;

}  // namespace

void declare(ParameterTable& table, RaceSettings& race) {
  table.real(race.falloff, "race.falloff", 0.4, 0.01, 1, "time of a raced search, relative to the next better one");
  table.flag(race.renews, "race.renews", false, "replace a search that has stalled behind another by a new one");
  table.flag(race.follows, "race.follows", false, "wait for another engine's solution, and start from it");
  table.count(race.warm_start, "race.warm-start", 0, 0, 1e9,
              "most ticks for which local search runs alone, and then no more; 0 lets it take turns");
  table.count(race.width, "race.width", 4, 1, 1000, "most searches raced, from the preset's first on");
}

LocalEngine::LocalEngine(Ledger& ledger, const std::vector<local::Settings>& entries, const RaceSettings& race,
                         std::uint64_t seed, RaceGround ground)
    : ledger_(ledger),
      race_(race),
      seeds_(seed),
      ground_(std::move(ground)),
      contenders_(std::min<std::size_t>({entries.size(), race.width, ground_.room})) {
  for (std::size_t index = 0; index < contenders_.size(); ++index) contenders_[index].settings = entries[index];
  for (std::size_t index = std::min<std::size_t>(entries.size(), race.width); index-- > contenders_.size();) {
    queue_.push_back(entries[index]);
  }
}

local::Search& LocalEngine::search_of(Contender& contender) {
  if (!contender.search) {
    contender.layout = ledger_.commons().layout(contender.settings.view);
    contender.search = std::make_unique<local::Search>(*contender.layout, contender.settings, seeds_.next(),
                                                       std::exchange(ground_.start, {}));
  }
  return *contender.search;
}

bool LocalEngine::ahead(const Contender& one, const Contender& other) {
  return one.cost && (!other.cost || one.cost < other.cost);
}

// Once all have had a trial, the last gives its place to one that waits.
void LocalEngine::make_room() {
  const std::uint64_t trial = 10 * std::uint64_t{ledger_.model().rows.literal_count()};
  const auto tried = [&](const Contender& one) { return one.search && one.search->state().ticks() > trial; };
  if (queue_.empty() || !std::ranges::all_of(contenders_, tried)) return;
  Contender& last = *std::max_element(contenders_.rbegin(), contenders_.rend(), ahead);
  last.search.reset();
  last.layout.reset();
  last.cost.reset();
  last.settings = queue_.back();
  queue_.pop_back();
}

bool LocalEngine::stalled(const Contender& contender) const {
  const std::uint64_t patience =
      (1 + renewals_) * (50'000'000 + 200 * std::uint64_t{ledger_.model().rows.literal_count()});
  return race_.renews && contender.cost && contender.search->state().ticks() > 3 * contender.cost_found_at + patience;
}

// Some instances yield only to a lucky start, and others only to a long search, so the first search is never replaced.
// The new one has the settings of the leader or of the first.
void LocalEngine::renew_losers() {
  const Contender& leader = *std::min_element(contenders_.begin(), contenders_.end(), ahead);
  for (Contender& contender : std::span(contenders_).subspan(1)) {
    if (&contender == &leader || !stalled(contender)) continue;
    ++renewals_;
    contender.settings = (seeds_.chance(0.5) ? leader : contenders_.front()).settings;
    contender.search.reset();
    contender.cost.reset();
  }
}

double LocalEngine::share(const Contender& contender) const {
  if (stalled(contender)) return &contender == &contenders_.front() ? 1 : 0.5;
  double share = 1;
  for (const Contender& other : contenders_) {
    if (stalled(other)) continue;
    if (other.cost == contender.cost) {
      if (&other < &contender) share *= std::sqrt(race_.falloff);  // the presets list the likeliest first
    } else if (other.cost && (!contender.cost || *other.cost < *contender.cost)) {
      share *= race_.falloff;
    }
  }
  return share;
}

// A warm start ends early once it has gone without a gain for longer than it took to get there.
Engine::State LocalEngine::state() const {
  const std::uint64_t patience = 1000 * (1 + std::uint64_t{ledger_.model().rows.literal_count()});
  if (race_.warm_start > 0 && ticks_ >= std::min<std::uint64_t>(race_.warm_start, 2 * last_gain_at_ + patience)) {
    return State::retired;
  }
  return race_.follows && !ledger_.best() ? State::waiting : State::ready;
}

// If it has found no solution early, it seldom does: unless the rows have coefficients and no other engine can either.
double LocalEngine::appetite() const {
  const bool solved = std::ranges::any_of(contenders_, [](const Contender& one) { return one.cost.has_value(); });
  if (solved || (!ledger_.best() && !ledger_.model().clausal())) return 1;
  return std::max(0.2, 1 / (1 + static_cast<double>(ticks_) / 5e7));
}

void LocalEngine::begin_turn() {
  if (ground_.pool) ground_.pool->share(ledger_);
  make_room();
  renew_losers();
  const auto next =
      std::min_element(contenders_.begin(), contenders_.end(),
                       [](const Contender& left, const Contender& right) { return left.clock < right.clock; });
  current_ = static_cast<std::size_t>(next - contenders_.begin());
  turn_ends_ = ticks_ + std::max(kTurnTicks, kTurnTicksPerLiteral * ledger_.model().rows.literal_count());
}

std::uint64_t LocalEngine::run(std::uint64_t ticks) {
  if (ticks_ >= turn_ends_) begin_turn();
  Contender& contender = contenders_[current_];
  const bool fresh = !contender.search;
  local::Search& search = search_of(contender);

  // The start assignment may be a solution, which should not wait.
  const std::uint64_t before = fresh ? 0 : search.state().ticks();
  if (ground_.pool) ground_.pool->steer(search, contender.cost, seeds_);
  if (!fresh) search.run(ticks);
  if (fresh && race_.follows) search.move_to(ledger_.best()->values);
  const std::uint64_t spent = std::max<std::uint64_t>(1, search.state().ticks() - before);
  ticks_ += spent;
  contender.clock += static_cast<double>(spent) / share(contender);
  hand_over(contender);
  return spent;
}

void LocalEngine::hand_over(Contender& contender) {
  const local::State& state = contender.search->state();
  if (!state.best().exists()) return;
  const Integer cost = state.layout().offset() + state.best().cost().exact();
  if (contender.cost == cost) return;
  contender.cost = cost;
  contender.cost_found_at = state.ticks();
  if (!ground_.pool && ledger_.best() && ledger_.best()->cost <= cost) return;
  Candidate candidate{state.best().values(), cost};
  state.layout().complete(candidate.values);
  if (ledger_.offer(candidate)) last_gain_at_ = ticks_;
  if (ground_.pool) ground_.pool->note_solution(std::move(candidate));
}

std::string LocalEngine::report() const {
  std::ostringstream text;
  for (const auto& [view, cost, counts] : reports()) {
    text << (text.tellp() > 0 ? "; " : "") << (view == local::View::implicit_y ? "implicit" : "explicit") << ": cost "
         << (cost ? cost->to_string() : "none") << ", " << counts.ticks << " ticks, " << counts.flips << " flips, "
         << counts.local_optima << " optima, " << counts.restarts << " restarts, " << counts.bandit_pulls << " pulls, "
         << counts.perturbations << " perturbations, " << counts.flip_up_accepted << " of " << counts.flip_up_attempts
         << " leaps";
  }
  return text.str();
}

std::vector<LocalEngine::Report> LocalEngine::reports() const {
  std::vector<Report> reports;
  for (const Contender& contender : contenders_) {
    if (contender.search) reports.push_back({contender.settings.view, contender.cost, contender.search->statistics()});
  }
  return reports;
}

}  // namespace ratchet
