#include "engines/annealing/annealer.hpp"

#include <algorithm>
#include <cmath>

namespace ratchet::annealing {
namespace {

constexpr std::size_t kLongestChain = 10;
constexpr double kCooling = 0.05;  // the last temperature over the first

}  // namespace

Annealer::Annealer(const Model& model, std::uint64_t seed)
    : rows_(model.rows), network_(model), random_(seed), flipped_(model.variable_count) {}

void Annealer::start(const Assignment& solution, double temperature, std::uint64_t ticks) {
  for (const Var var : network_.inputs()) {
    if (network_.values()[var] != solution[var]) network_.flip_input(var);
  }
  network_.carry();
  network_.commit();
  network_.charge(network_.inputs().size());
  first_temperature_ = temperature;
  begin_ = network_.ticks();
  end_ = begin_ + ticks;
}

bool Annealer::repair() {
  for (RowId row = network_.violated_row(); row != kNoRow; row = network_.violated_row()) {
    if (network_.changed().size() >= kLongestChain) return false;
    const std::span<const Lit> literals = rows_.literals(row);
    const auto helps = [&](Lit lit) { return !network_.values().holds(lit) && !flipped_.contains(lit.var()); };
    std::size_t position = random_.below(literals.size());
    std::size_t passed = 0;
    for (; passed < literals.size() && !helps(literals[position]); ++passed) {
      if (++position == literals.size()) position = 0;
    }
    network_.charge(8 + passed / 2);
    if (passed == literals.size()) return false;
    flipped_.insert(literals[position].var());
    network_.flip_input(literals[position].var());
  }
  return true;
}

// The geometric mean keeps a few ruinous moves from setting the scale.
bool Annealer::accepts(std::int64_t rise) {
  if (rise <= 0) return true;
  const double log_rise = std::log(static_cast<double>(rise));
  mean_log_rise_ += (log_rise - mean_log_rise_) / static_cast<double>(std::min<std::uint64_t>(++rises_, 1000));
  return random_.chance(std::exp(-std::exp(log_rise - mean_log_rise_) / temperature_));
}

bool Annealer::move() {
  ++moves_;
  network_.charge(25);
  const std::int64_t before = network_.cost();
  const Var first = random_.pick(network_.inputs());
  flipped_.clear();
  flipped_.insert(first);
  network_.flip_input(first);
  if (!repair()) return false;
  network_.carry();
  return accepts(network_.cost() - before);
}

std::optional<Assignment> Annealer::run(std::uint64_t ticks, std::int64_t to_beat) {
  const std::uint64_t last_tick = network_.ticks() + std::min(ticks, (end_ - begin_) / 20 + 1);
  temperature_ = first_temperature_ * std::pow(kCooling, static_cast<double>(network_.ticks() - begin_) /
                                                             static_cast<double>(end_ - begin_));
  // The best is the present less the flips since, which spares a copy for each improvement.
  std::optional<std::vector<Var>> since_best;
  for (;;) {
    if (network_.cost() < to_beat) {
      to_beat = network_.cost();
      since_best.emplace();
    }
    if (network_.ticks() >= last_tick) break;
    if (!move()) {
      network_.undo();
      continue;
    }
    if (since_best) since_best->insert(since_best->end(), network_.changed().begin(), network_.changed().end());
    network_.commit();
  }
  if (!since_best) return std::nullopt;
  Assignment best = network_.values();
  for (const Var var : *since_best) best.flip(var);
  return best;
}

}  // namespace ratchet::annealing
