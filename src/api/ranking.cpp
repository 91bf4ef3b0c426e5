#include "api/ranking.hpp"

#include <algorithm>

namespace ratchet {

// Solutions of one cost need no new proof, so a cell is split only once its costs differ.
void Ranking::split(std::size_t place) {
  constexpr std::size_t kMostGiven = 4;
  Cell& cell = cells_[place];
  if (cell.given.size() <= kMostGiven || cell.given.front().cost == cell.given.back().cost) return;
  const auto imbalance = [&](Var var) {
    const auto is_true = [var](const Outcome& given) { return (*given.values)[var]; };
    return std::abs(2 * std::ranges::count_if(cell.given, is_true) - std::ssize(cell.given));
  };
  const Lit lit(*std::ranges::min_element(projection_, {}, imbalance));
  Cell other = cell;
  cell.assumptions.push_back(lit);
  other.assumptions.push_back(~lit);
  std::erase_if(cell.given, [&](const Outcome& given) { return !given.values->holds(lit); });
  std::erase_if(other.given, [&](const Outcome& given) { return given.values->holds(lit); });
  cells_.push_back(std::move(other));
}

// A bound or a better solution of one cell says nothing of the next best of all.
Outcome Ranking::solve(Cell& cell, SharedLimits& limits) {
  Options options = limits.rest();
  if (cells_.size() > 1) {
    options.on_improvement = {};
    options.on_bound = {};
  }
  const Units& units = session_.finished().units;
  if (!options.target) options.target = Access::number_of_fraction(units.exact(cell.bound));
  const Result result = session_.solve(options, cell.assumptions);
  limits.charge(result);
  Outcome outcome = Access::data_of(result).outcome;
  if (outcome.status != Status::unsatisfiable) outcome.raise_lower_bound(cell.bound);
  return outcome;
}

Outcome Ranking::stopped_at(Outcome outcome) const {
  for (const Cell& cell : cells_) {
    if (cell.best && (!outcome.has_solution() || cell.best->cost < outcome.cost)) outcome = *cell.best;
  }
  outcome.lower_bound = std::ranges::min_element(cells_, {}, &Cell::bound)->bound;
  outcome.status = outcome.has_solution() ? Status::satisfiable : Status::unknown;
  return outcome;
}

Result Ranking::next(const Options& options) {
  SharedLimits limits(options);
  const auto result_of = [&](Outcome outcome) {
    return Access::result_of(
        {std::move(outcome), session_.finished().units, session_.finished().names, limits.engines()});
  };
  const auto order = [](const Cell& cell) { return std::pair<const Integer&, bool>(cell.bound, !cell.best); };
  while (!cells_.empty()) {
    const auto cell = std::ranges::min_element(cells_, {}, order);
    if (cell->best) {
      const Outcome best = cell->given.emplace_back(*std::exchange(cell->best, std::nullopt));
      split(static_cast<std::size_t>(cell - cells_.begin()));
      return result_of(best);
    }
    Outcome outcome = solve(*cell, limits);
    if (!outcome.proved()) {
      cell->bound = outcome.lower_bound;
      return result_of(stopped_at(std::move(outcome)));
    }
    if (outcome.status == Status::unsatisfiable) {
      cells_.erase(cell);
    } else {
      cell->bound = outcome.cost;
      cell->best = std::move(outcome);
    }
  }
  return result_of({Status::unsatisfiable, session_.finished().model.objective.offset});
}

}  // namespace ratchet
