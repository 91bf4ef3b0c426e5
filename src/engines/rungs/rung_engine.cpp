#include "engines/rungs/rung_engine.hpp"

#include <array>

#include "engines/annealing/annealing_engine.hpp"
#include "engines/local_search/local_search_engine.hpp"
#include "engines/rungs/rung.hpp"
#include "support/tick_bandit.hpp"

namespace ratchet::rungs {

struct RungEngine::Attempt {
  Attempt(Rung given, const local_search::Settings& settings, std::uint64_t seed)
      : rung(std::move(given)), local(state, settings.raced, settings.race, seed), annealing(state, seed) {
    state.offer(state.complete(rung.start));
  }

  // Turns are long enough to repay warming the cache.
  std::uint64_t run(std::uint64_t ticks) {
    constexpr std::uint64_t kTurn = 10'000'000;
    Engine& engine = *std::array<Engine*, 2>{&local, &annealing}.at(turn_of);
    const std::uint64_t spent = engine.state() == Engine::State::ready ? engine.run(ticks) : 0;
    turn_ticks += spent;
    if (spent > 0 && turn_ticks < kTurn) return spent;
    const Integer& cost = state.best()->cost;
    shares.record(turn_of, static_cast<double>(std::max(kTurn, std::exchange(turn_ticks, 0))),
                  ratio(std::max(Integer(), std::exchange(cost_before, cost) - cost), cost + 1));
    turn_of = shares.next();
    return spent;
  }

  Rung rung;
  SharedState state{rung.model};
  local_search::LocalSearchEngine local;
  annealing::AnnealingEngine annealing;
  TickBandit shares{{.reward = 3, .memory = 0.5}, 2};
  std::size_t turn_of = 0;
  std::uint64_t turn_ticks = 0;
  Integer cost_before;
};

RungEngine::RungEngine(SharedState& shared, local_search::Settings settings, std::uint64_t seed)
    : shared_(shared), settings_(std::move(settings)), seeds_(seed) {
  settings_.race.width = 1;
  settings_.race.follows = true;
}

RungEngine::~RungEngine() = default;

Engine::State RungEngine::state() const {
  if (attempts_ > 0 && !attempt_) return State::retired;
  return shared_.best() ? State::ready : State::waiting;
}

std::uint64_t RungEngine::begin_attempt() {
  ++attempts_;
  attempt_.reset();
  if (std::optional<Rung> rung = Rung::below(shared_.model(), shared_.best()->values))
    attempt_ = std::make_unique<Attempt>(std::move(*rung), settings_, seeds_.next());
  return 20 * shared_.model().rows.literal_count();
}

std::uint64_t RungEngine::run(std::uint64_t ticks) {
  const bool overtaken = std::exchange(version_, shared_.version()) != shared_.version();
  const std::uint64_t spent = overtaken ? begin_attempt() : attempt_->run(ticks);
  if (attempt_ && attempt_->state.best()->cost == 0)
    shared_.offer(shared_.complete(attempt_->rung.way_back.pull_back(attempt_->state.best()->values)));
  return spent;
}

std::string RungEngine::report() const {
  if (!attempt_) return "no rung of long clauses";
  return std::to_string(attempts_).append(" rungs, the last with ").append(attempt_->state.best()->cost.to_string()) +
         " clauses violated";
}

}  // namespace ratchet::rungs
