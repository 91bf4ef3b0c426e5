#include "search/local/annealing/annealing.hpp"

#include <algorithm>
#include <array>

namespace ratchet::annealing {

Strategy::State Annealing::state() const {
  if (annealer_ && annealer_->movable_count() == 0) return State::retired;
  return shared_.best() ? State::ready : State::waiting;
}

std::uint64_t Annealing::ticks() const { return other_ticks_ + (annealer_ ? annealer_->ticks() : 0); }

// Without any constraint, tabu search does better.
void Annealing::build() {
  other_ticks_ = ticks();
  Circuit circuit(shared_.shared_model().definitions());
  if (fresh_starts_) other_ticks_ += circuit.add_constrained_gates(shared_.model());
  if (circuit.kept.empty()) fresh_starts_.reset();
  annealer_.emplace(shared_.shared_model(), circuit, seed_);
  on_products_ = !circuit.checked.empty() || (annealer_->product_count() > annealer_->network().inputs().size() &&
                                              std::ranges::count(circuit.heads, kFalse) > 0);
}

// Where few inputs define all else, single flips are at their worst and these moves at their best. Elsewhere it earns
// time as far as moves are found cheaply, since a slow cooling shows its gain only at its end.
Progress Annealing::progress() const {
  constexpr double kUsualTicksPerMove = 1e4;
  constexpr double kPromiseOnProducts = 20;
  constexpr double kPromiseOnCircuits = 4;
  if (on_products_) return {kPromiseOnProducts};
  if (runs_ == 0) return {1};
  if (20 * annealer_->network().inputs().size() < shared_.model().variable_count) return {kPromiseOnCircuits};
  return {
      std::clamp(kUsualTicksPerMove * static_cast<double>(annealer_->moves()) / static_cast<double>(annealer_->ticks()),
                 0.3, 3.0)};
}

double Annealing::first_run_ticks() const {
  return 1e5 + 20 * static_cast<double>(shared_.model().rows.literal_count());
}

// Returns whether the next run is a challenger's.
bool Annealing::prepare_challenger() {
  constexpr double kChallengersShare = 0.25;
  if (!fresh_starts_ || challengers_ticks_ > kChallengersShare * static_cast<double>(ticks())) return false;
  challenger_run_ticks_ *= 2;
  if (!std::exchange(challenger_gained_, false) || challenger_->cost <= shared_.best()->cost) {
    challenger_run_ticks_ = first_run_ticks();
    challenger_ = fresh_starts_->next(annealer_->network().inputs(), static_cast<std::uint64_t>(first_run_ticks()));
    const std::uint64_t spent = fresh_starts_->take_ticks();
    other_ticks_ += spent;
    challengers_ticks_ += static_cast<double>(spent);
  }
  if (challenger_) challengers_ticks_ += challenger_run_ticks_;
  return challenger_.has_value();
}

void Annealing::start_run() {
  // Where moves are cheap there is time to melt the solution, and for many runs.
  const std::array temperatures = on_products_ ? std::array{0.15, 0.4, 1.0} : std::array{0.03, 0.12, 0.5};
  const double growth = on_products_ ? 1.15 : 1.4;
  if (runs_++ > 0 && !challenging_) temperatures_.record(temperature_, run_ticks_, run_gain_);
  run_gain_ = 0;
  const bool was_challenging = std::exchange(challenging_, prepare_challenger());
  if (challenging_ || was_challenging) annealer_->forget_failures();
  if (!challenging_) run_ticks_ = std::max(first_run_ticks(), growth * run_ticks_);
  temperature_ = challenging_ ? 0 : temperatures_.next();
  const Candidate& start = challenging_ ? *challenger_ : *shared_.best();
  const auto budget = static_cast<std::uint64_t>(challenging_ ? challenger_run_ticks_ : run_ticks_);
  if (annealer_->start(start.values, temperatures.at(temperature_), budget)) return;

  // A gate that is switched off may take any value, and this solution needs another than the circuit gives it.
  fresh_starts_.reset();
  build();
  start_run();
}

std::uint64_t Annealing::run(std::uint64_t ticks) {
  const Model& model = shared_.model();
  const std::uint64_t before = this->ticks();
  if (!annealer_) {
    build();
    return this->ticks();
  }
  if (annealer_->cold()) start_run();
  const Integer to_beat = (challenging_ ? challenger_->cost : shared_.best()->cost) - model.objective.offset;
  if (std::optional<Assignment> values = annealer_->run(ticks, to_beat.to_int64())) {
    const Integer cost = model.objective.value(*values);
    Candidate better{std::move(*values), cost};
    run_gain_ += ratio(shared_.best()->cost - cost, to_beat);
    shared_.offer(better);
    if (challenging_) {
      challenger_ = std::move(better);
      challenger_gained_ = true;
    }
  }
  return this->ticks() - before;
}

std::string Annealing::report() const {
  return std::to_string(annealer_->moves())
             .append(" moves of ")
             .append(std::to_string(annealer_->movable_count()))
             .append(fresh_starts_ ? " inputs of a constrained circuit in " : " inputs in ")
             .append(std::to_string(runs_)) +
         " runs";
}

}  // namespace ratchet::annealing
