#include "search/local/annealing/annealing.hpp"

#include <algorithm>
#include <array>

namespace ratchet::annealing {

Strategy::State Annealing::state() const {
  if (annealer_ && annealer_->network().inputs().empty()) return State::retired;
  return shared_.best() ? State::ready : State::waiting;
}

// Without any constraint, tabu search does better.
std::uint64_t Annealing::build() {
  const Definitions& definitions = shared_.shared_model().definitions();
  annealer_.emplace(shared_.shared_model(), seed_);
  on_products_ = !definitions.checked.empty() || (annealer_->product_count() > annealer_->network().inputs().size() &&
                                                  std::ranges::count(definitions.heads, kFalse) > 0);
  return annealer_->ticks();
}

// Where few inputs define all else, single flips are at their worst and these moves at their best. Elsewhere it earns
// time as far as moves are found cheaply, since a slow cooling shows its gain only at its end.
Progress Annealing::progress() const {
  constexpr double kUsualTicksPerMove = 1e4;
  constexpr double kPromiseOnProducts = 20;
  if (on_products_) return {kPromiseOnProducts};
  if (runs_ == 0) return {1};
  if (20 * annealer_->network().inputs().size() < shared_.model().variable_count) return {4};
  return {
      std::clamp(kUsualTicksPerMove * static_cast<double>(annealer_->moves()) / static_cast<double>(annealer_->ticks()),
                 0.3, 3.0)};
}

void Annealing::start_run() {
  // Where moves are cheap there is time to melt the solution, and for many runs.
  const std::array temperatures = on_products_ ? std::array{0.15, 0.4, 1.0} : std::array{0.03, 0.12, 0.5};
  const double growth = on_products_ ? 1.15 : 1.4;
  if (runs_++ > 0) temperatures_.record(temperature_, run_ticks_, std::exchange(run_gain_, 0));
  run_ticks_ = runs_ == 1 ? 1e5 + 20 * static_cast<double>(shared_.model().rows.literal_count()) : growth * run_ticks_;
  temperature_ = temperatures_.next();
  annealer_->start(shared_.best()->values, temperatures.at(temperature_), static_cast<std::uint64_t>(run_ticks_));
}

std::uint64_t Annealing::run(std::uint64_t ticks) {
  const Model& model = shared_.model();
  if (!annealer_) return build();
  const std::uint64_t before = annealer_->ticks();
  if (annealer_->cold()) start_run();
  const Integer to_beat = shared_.best()->cost - model.objective.offset;
  if (std::optional<Assignment> better = annealer_->run(ticks, to_beat.to_int64())) {
    const Integer cost = model.objective.value(*better);
    run_gain_ += ratio(shared_.best()->cost - cost, to_beat);
    shared_.offer({std::move(*better), cost});
  }
  return annealer_->ticks() - before;
}

std::string Annealing::report() const {
  return std::to_string(annealer_->moves())
             .append(" moves of ")
             .append(std::to_string(annealer_->network().inputs().size()))
             .append(" inputs in ")
             .append(std::to_string(runs_)) +
         " runs";
}

}  // namespace ratchet::annealing
