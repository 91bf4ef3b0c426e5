#include "search/local/annealing/annealer.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <limits>

namespace ratchet::annealing {
namespace {

// The temperature over the first. It falls geometrically, and at the end much faster, so that every run ends frozen.
double cooling(double progress) { return std::pow(0.05, progress + std::pow(progress, 16)); }

}  // namespace

void Annealer::start(const Assignment& solution, double temperature, std::uint64_t budget) {
  for (const Var var : network_.inputs()) {
    builder_.set(solution.true_literal(var));
    if (gains_ && gains_->value(var) != solution[var]) gains_->flip(var);
  }
  network_.carry_to(solution);
  network_.commit();
  penalty_.start(typical_rise_, network_.violation());
  first_temperature_ = temperature;
  begin_ = ticks();
  end_ = begin_ + budget;
}

// The geometric mean keeps a few ruinous moves from setting the scale. Logarithms take longer than the cheapest moves,
// so once that mean has settled it takes only a sample.
void Annealer::note_rise(std::int64_t rise) {
  constexpr std::uint64_t kWindow = 1000;
  constexpr std::uint64_t kSampling = 8;
  if (rise <= 0 || (++rises_ > kWindow && rises_ % kSampling != 0)) return;
  mean_log_rise_ +=
      (std::log(static_cast<double>(rise)) - mean_log_rise_) / static_cast<double>(std::min(rises_, kWindow));
  typical_rise_ = std::exp(mean_log_rise_);
}

bool Annealer::accepts(double rise) {
  constexpr double kHopeless = 16;  // in units of the temperature
  const double height = rise / (typical_rise_ * temperature_);
  return rise <= 0 || (height < kHopeless && random_.chance(std::exp(-height)));
}

// When it is cold, a move that was far too expensive mostly still is, so it is tried more rarely.
std::size_t Annealer::pick_input() {
  constexpr double kRetry = 0.06;
  const double hopeful = 4 * temperature_ * typical_rise_;
  for (;;) {
    network_.charge(3);
    const std::size_t input = random_.below(last_rises_.size());
    const double last_rise = last_rises_[input];
    if (last_rise <= hopeful || random_.chance(kRetry + std::pow(hopeful / last_rise, 2))) return input;
  }
}

std::int64_t Annealer::try_move() {
  if (gains_) return gains_->rise_by(builder_.flips());
  const std::int64_t before = network_.cost();
  for (const Var var : builder_.flips()) network_.flip_input(var);
  network_.carry();
  return network_.cost() - before;
}

void Annealer::end_move(bool accepted) {
  if (!accepted) {
    network_.undo();
    return builder_.undo();
  }
  network_.commit();
  if (!gains_) return;
  for (const Var var : builder_.flips()) gains_->flip(var);
}

bool Annealer::move() {
  const std::size_t input = pick_input();
  last_rises_[input] = std::numeric_limits<float>::infinity();
  if (!builder_.build(network_.inputs()[input])) return false;
  ++moves_;
  network_.charge(15);
  const std::int64_t cost_rise = try_move();
  note_rise(cost_rise);
  const double violation = network_.violation();
  const double rise = static_cast<double>(cost_rise) + penalty_.rise_to(violation);
  const bool accepted = accepts(rise);
  last_rises_[input] = accepted ? 0 : static_cast<float>(std::min(rise, 1e30));
  if (accepted) penalty_.move_to(violation);
  penalty_.adapt();
  end_move(accepted);
  return accepted;
}

std::optional<Assignment> Annealer::run(std::uint64_t budget, std::int64_t to_beat) {
  const std::uint64_t last_tick = ticks() + std::min(budget, (end_ - begin_) / 50 + 1);
  temperature_ =
      first_temperature_ * cooling(static_cast<double>(ticks() - begin_) / static_cast<double>(end_ - begin_));
  // The best is the present less the flips since, which spares a copy for each improvement.
  std::optional<std::vector<Var>> since_best;
  for (;;) {
    if (cost() < to_beat && !penalty_.is_due()) {
      to_beat = cost();
      since_best.emplace();
    }
    if (ticks() >= last_tick) break;
    if (move() && since_best) since_best->insert(since_best->end(), builder_.flips().begin(), builder_.flips().end());
  }
  if (!since_best) return std::nullopt;
  Assignment best = builder_.values();
  for (const Var var : *since_best) best.flip(var);
  network_.carry_to(best);
  assert(network_.cost() == to_beat);
  best = network_.values();
  network_.undo();
  return best;
}

}  // namespace ratchet::annealing
