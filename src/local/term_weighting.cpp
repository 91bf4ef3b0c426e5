#include "local/term_weighting.hpp"

#include <algorithm>

namespace ratchet::local {

TermWeighting::TermWeighting(State& state, Random& random, const WeightingSettings& settings)
    : Weighting(state, settings),
      random_(random),
      mean_(settings.term_mean > 0 ? settings.term_mean : state.layout().mean_cost()) {
  // No term may ever reach the weight limit, because only hard rows are rescaled.
  double heaviest = 1;
  for (RowId row = layout().hard_count(); row < layout().rows().size(); ++row) {
    heaviest = std::max(heaviest, mean_ * layout().relative_cost(row));
  }
  heaviest += settings.term_cap + settings.objective_step;
  unit_ = std::min(unit_, static_cast<double>(state.weight_limit()) / (2 * heaviest));
  term_step_ = bounded(unit_ * settings.objective_step);
}

double TermWeighting::restart() {
  heavy_ = {};
  is_heavy_.assign(layout().rows().size(), false);
  if (starts_at_cost()) {
    for (RowId row = layout().hard_count(); row < layout().rows().size(); ++row) note_heavy(row);
  }
  const bool waits = is_satlike() && layout().hard_count() > 0 && !state().best().exists();
  return waits ? 0 : active_objective_weight();
}

void TermWeighting::update() {
  const bool solved = state().best().exists();
  if (solved && objective_weight() < active_objective_weight()) set_objective_weight(active_objective_weight());
  const bool smooth_hard = random_.chance(settings().hard_smoothing) && (is_satlike() || solved);
  smooth_hard ? smooth(kHard) : raise_hard_rows();
  if (is_satlike() ? !solved : state().below_best()) return;
  if (random_.chance(settings().term_smoothing)) {
    smooth(kSoft);
  } else if (is_satlike() || state().feasible()) {
    raise_terms();
  }
}

void TermWeighting::note_heavy(RowId row) {
  if (is_heavy_[row]) return;
  is_heavy_[row] = true;
  heavy_[layout().side(row)].push_back(row);
}

void TermWeighting::raise_hard_rows() {
  for (const RowId row : state().violations()[kHard]) {
    if (raise_hard_row(row) > 0) note_heavy(row);
  }
}

void TermWeighting::raise_terms() {
  const double allowance = unit_ * settings().term_cap;
  for (const RowId row : state().violations()[kSoft]) {
    const double cap = allowance + (is_satlike() ? unit_ : cost_weight(row));
    if (static_cast<double>(state().weight(row) + 1) >= cap) continue;
    state().add_weight(row, term_step_);
    note_heavy(row);
  }
  state().charge(state().violations()[kSoft].size());
}

void TermWeighting::smooth(Side side) {
  state().charge(heavy_[side].size());
  std::erase_if(heavy_[side], [&](RowId row) {
    if (state().violations().contains(row)) return false;
    const Weight step = side == kHard ? hard_step(row) : term_step_;
    if (state().weight(row) > step) state().add_weight(row, -step);
    is_heavy_[row] = state().weight(row) > step;
    return !is_heavy_[row];
  });
}

}  // namespace ratchet::local
