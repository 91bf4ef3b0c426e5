#include "search/local/flips/race.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>

#include "search/local/flips/layout_cache.hpp"

namespace ratchet::local_search {
namespace {

// Long enough for a search to repay warming the cache, and on a huge model its set-up.
constexpr std::uint64_t kTurnTicks = 20'000'000;
constexpr std::uint64_t kTurnTicksPerLiteral = 15;

}  // namespace

Race::Race(SharedState& shared, const std::vector<SearchSettings>& entries, const RaceSettings& race,
           std::uint64_t seed, RaceContext context)
    : shared_(shared),
      race_(race),
      seeds_(seed),
      context_(std::move(context)),
      raced_(std::min<std::size_t>({entries.size(), race.width, context_.room})) {
  for (std::size_t index = 0; index < raced_.size(); ++index) raced_[index].settings = entries[index];
  for (std::size_t index = std::min<std::size_t>(entries.size(), race.width);
       index-- > raced_.size() && context_.room > 1;) {
    queue_.push_back(entries[index]);
  }
}

Search& Race::search_of(RacedSearch& raced) {
  if (!raced.search) {
    raced.layout = shared_layout(shared_.shared_model(), raced.settings.view);
    raced.search =
        std::make_unique<Search>(*raced.layout, raced.settings, seeds_.next(), std::exchange(context_.start, {}));
  }
  return *raced.search;
}

bool Race::ahead(const RacedSearch& one, const RacedSearch& other) {
  return one.cost && (!other.cost || one.cost < other.cost);
}

// Once all have had a trial, the last gives its place to one that waits.
void Race::make_room() {
  const std::uint64_t trial = 10 * std::uint64_t{shared_.model().rows.literal_count()};
  const auto tried = [&](const RacedSearch& one) { return one.search && one.search->state().ticks() > trial; };
  if (queue_.empty() || !std::ranges::all_of(raced_, tried)) return;
  RacedSearch& last = *std::max_element(raced_.rbegin(), raced_.rend(), ahead);
  last = {.settings = queue_.back(), .clock = last.clock};
  queue_.pop_back();
}

bool Race::stalled(const RacedSearch& raced) const {
  const std::uint64_t patience =
      (1 + renewals_) * (50'000'000 + 200 * std::uint64_t{shared_.model().rows.literal_count()});
  return race_.renews && raced.cost && raced.search->state().ticks() > 3 * raced.cost_found_at + patience;
}

// Some instances yield only to a lucky start, and others only to a long search, so the first search is never replaced.
// The new one has the settings of the leader or of the first.
void Race::renew_losers() {
  const RacedSearch& leader = *std::min_element(raced_.begin(), raced_.end(), ahead);
  for (RacedSearch& raced : std::span(raced_).subspan(1)) {
    if (&raced == &leader || !stalled(raced)) continue;
    ++renewals_;
    raced.settings = (seeds_.chance(0.5) ? leader : raced_.front()).settings;
    raced.search.reset();
    raced.cost = raced.borrowed = std::nullopt;
  }
}

double Race::share(const RacedSearch& raced) const {
  if (stalled(raced)) return &raced == &raced_.front() ? 1 : 0.5;
  double share = 1;
  for (const RacedSearch& other : raced_) {
    if (stalled(other)) continue;
    if (other.cost == raced.cost) {
      if (&other < &raced) share *= std::sqrt(race_.falloff);  // the presets list the likeliest first
    } else if (other.cost && (!raced.cost || *other.cost < *raced.cost)) {
      share *= race_.falloff;
    }
  }
  return share;
}

// A warm start ends early once it has gone without a gain for longer than it took to get there.
Strategy::State Race::state() const {
  const std::uint64_t patience = 1000 * (1 + std::uint64_t{shared_.model().rows.literal_count()});
  if (race_.warm_start > 0 && ticks_ >= std::min<std::uint64_t>(race_.warm_start, 2 * last_gain_at_ + patience)) {
    return State::retired;
  }
  return race_.follows && !shared_.best() ? State::waiting : State::ready;
}

// Its own gains do not show while it is behind, so it loses time only once they have stopped too.
double Race::factor_behind(const RacedSearch& leader) const {
  if (leader.is_descending()) return 1;
  return std::max(race_.least_share, shared_.standing_of(*leader.cost));
}

// Local search that has found no solution early seldom finds one later. It keeps its share only on an optimisation
// problem whose rows have coefficients, while no other strategy has a solution either.
Progress Race::progress() const {
  if (race_.warm_start > 0) return {Progress::kAlone};
  const RacedSearch& leader = *std::min_element(raced_.begin(), raced_.end(), ahead);
  if (leader.cost) return {factor_behind(leader)};
  const bool optimises = !shared_.model().objective.terms.empty();
  if (optimises && !shared_.best() && !shared_.model().clausal()) return {1};
  // With an objective, the weights that it builds up meanwhile serve later too.
  const double least = optimises ? 0.2 : 0.05;
  const double halving_ticks = optimises ? 5e7 : 1e7 + 100 * static_cast<double>(shared_.model().rows.literal_count());
  return {std::max(least, 1 / (1 + static_cast<double>(ticks_) / halving_ticks))};
}

// On a large model the descent to another strategy's cost can take most of a run. Going on from there with the weights
// that it has saves that time. The borrowed cost does not count as its own, or a useless search would earn time by it.
void Race::catch_up(RacedSearch& raced) {
  constexpr double kFarBehind = 0.5;
  if (!race_.catches_up || shared_.model().rows.literal_count() < race_.catch_up_literals) return;
  if (!raced.is_descending() || &raced != &*std::min_element(raced_.begin(), raced_.end(), ahead)) return;
  if (shared_.standing_of(std::min(*raced.cost, raced.borrowed.value_or(*raced.cost))) >= kFarBehind) return;
  raced.search->move_to(shared_.best()->values);
  raced.borrowed = shared_.best()->cost;
}

void Race::begin_turn() {
  if (context_.pool) context_.pool->share(shared_);
  make_room();
  renew_losers();
  const auto next =
      std::min_element(raced_.begin(), raced_.end(),
                       [](const RacedSearch& left, const RacedSearch& right) { return left.clock < right.clock; });
  current_ = static_cast<std::size_t>(next - raced_.begin());
  turn_ends_ = ticks_ + std::max(kTurnTicks, kTurnTicksPerLiteral * shared_.model().rows.literal_count());
}

std::uint64_t Race::run(std::uint64_t ticks) {
  if (ticks_ >= turn_ends_) begin_turn();
  RacedSearch& raced = raced_[current_];
  const bool fresh = !raced.search;
  Search& search = search_of(raced);

  // The start assignment may be a solution, which should not wait.
  const std::uint64_t before = fresh ? 0 : search.state().ticks();
  if (context_.pool) context_.pool->steer(search, raced.cost, seeds_);
  catch_up(raced);
  if (!fresh) search.run(ticks);
  if (fresh && race_.follows) search.move_to(shared_.best()->values);
  const std::uint64_t spent = std::max<std::uint64_t>(1, search.state().ticks() - before);
  ticks_ += spent;
  raced.clock += static_cast<double>(spent) / share(raced);
  hand_over(raced);
  return spent;
}

void Race::hand_over(RacedSearch& raced) {
  const FlipState& state = raced.search->state();
  if (!state.best().exists()) return;
  const Integer cost = state.layout().offset() + state.best().cost().exact();
  if (raced.cost == cost || raced.borrowed == cost) return;
  raced.cost = cost;
  raced.cost_found_at = state.ticks();
  if (!context_.pool && !shared_.would_improve(cost)) return;
  Candidate candidate{state.best().values(), cost};
  state.layout().complete(candidate.values);
  if (shared_.offer(candidate)) last_gain_at_ = ticks_;
  if (context_.pool) context_.pool->note_solution(std::move(candidate));
}

std::string Race::report() const {
  std::ostringstream text;
  for (const auto& [view, cost, counts] : reports()) {
    text << (text.tellp() > 0 ? "; " : "") << (view == View::implicit_y ? "implicit" : "explicit") << ": cost "
         << (cost ? cost->to_string() : "none") << ", " << counts.ticks << " ticks, " << counts.flips << " flips, "
         << counts.local_optima << " optima, " << counts.restarts << " restarts, " << counts.bandit_pulls << " pulls, "
         << counts.perturbations << " perturbations, " << counts.flip_up_accepted << " of " << counts.flip_up_attempts
         << " FlipUP moves";
  }
  return text.str();
}

std::vector<Race::Report> Race::reports() const {
  std::vector<Report> reports;
  for (const RacedSearch& raced : raced_) {
    if (raced.search) reports.push_back({raced.settings.view, raced.cost, raced.search->statistics()});
  }
  return reports;
}

}  // namespace ratchet::local_search
