#include "search/local/covering/lagrangian_core.hpp"

#include <algorithm>
#include <numeric>

#include "search/subproblem.hpp"

namespace ratchet::covering {

LagrangianCore::LagrangianCore(const Model& model)
    : model_(model),
      rows_of_(list_rows_by_variable(model)),
      costs_(model.variable_count, 0),
      reduced_costs_(model.variable_count),
      direction_(model.rows.size(), 0) {
  for (const auto& [cost, lit] : model.objective.terms) costs_[lit.var()] = ratio(cost, 1);
  const auto cost_per_row = [this](Lit lit) {
    return costs_[lit.var()] / static_cast<double>(rows_of_[lit.var()].size());
  };
  for (RowId row = 0; row < model.rows.size(); ++row)
    multipliers_.push_back(cost_per_row(std::ranges::min(model.rows.literals(row), {}, cost_per_row)));
}

bool LagrangianCore::converged() const {
  constexpr double kLeastStepSize = 0.001;
  constexpr std::uint32_t kMostIterations = 2000;
  return step_size_ < kLeastStepSize || iterations_ >= kMostIterations;
}

double LagrangianCore::price(std::span<const double> multipliers) {
  double bound = std::accumulate(multipliers.begin(), multipliers.end(), 0.0);
  for (Var var = 0; var < costs_.size(); ++var) {
    double reduced = costs_[var];
    for (const RowId row : rows_of_[var]) reduced -= multipliers[row];
    reduced_costs_[var] = reduced;
    bound += std::min(reduced, 0.0);
  }
  return bound;
}

// Plain subgradients zigzag, so the direction is their fading mean, and each step starts from the best multipliers.
std::uint64_t LagrangianCore::iterate(double best_cost) {
  constexpr double kNewShare = 0.1;
  constexpr std::uint32_t kPatience = 15;
  double norm = 1;
  for (RowId row = 0; row < direction_.size(); ++row)
    norm += multipliers_[row] > 0 || direction_[row] > 0 ? direction_[row] * direction_[row] : 0;
  const double gap = std::clamp(best_cost - best_bound_, 0.0, best_bound_ / 4);  // an early cover can be far off
  const double step = step_size_ * gap / norm;
  std::vector<double> tried(direction_.size());
  for (RowId row = 0; row < tried.size(); ++row) tried[row] = std::max(0.0, multipliers_[row] + step * direction_[row]);

  if (const double bound = price(tried); bound > best_bound_) {
    best_bound_ = bound;
    multipliers_ = std::move(tried);
    step_size_ = std::min(1.1 * step_size_, kLargestStepSize);
    idle_iterations_ = 0;
  } else if (++idle_iterations_ % kPatience == 0) {
    step_size_ *= 0.66;
  }
  ++iterations_;
  for (double& slope : direction_) slope += kNewShare * (1 - slope);
  for (Var var = 0; var < costs_.size(); ++var) {
    if (reduced_costs_[var] >= 0) continue;
    for (const RowId row : rows_of_[var]) direction_[row] -= kNewShare;
  }
  return costs_.size() + model_.rows.literal_count() / 4;
}

Model LagrangianCore::around(const Assignment& cover, Random& random) {
  constexpr double kNoise = 0.05;
  std::vector<double> noisy = multipliers_;
  for (double& multiplier : noisy) multiplier *= 1 + kNoise * (random.below(2001) / 1000.0 - 1);
  price(noisy);
  std::vector<bool> kept(model_.variable_count, false);
  std::vector<Lit> sets;
  for (RowId row = 0; row < model_.rows.size(); ++row) {
    sets.assign(model_.rows.literals(row).begin(), model_.rows.literals(row).end());
    const std::span<Lit> cheapest = std::span(sets).first(std::min(sets.size(), kSetsPerRow));
    std::ranges::partial_sort(sets, sets.begin() + std::ssize(cheapest), {},
                              [this](Lit lit) { return std::pair(reduced_costs_[lit.var()], lit); });
    for (const Lit lit : cheapest) kept[lit.var()] = true;
  }
  Model core{model_.variable_count, {}, model_.objective, {}};
  for (RowId row = 0; row < model_.rows.size(); ++row) {
    sets.clear();
    std::ranges::copy_if(model_.rows.literals(row), std::back_inserter(sets),
                         [&](Lit lit) { return kept[lit.var()] || cover.holds(lit); });
    core.rows.add_clause(sets);
  }
  return core;
}

}  // namespace ratchet::covering
