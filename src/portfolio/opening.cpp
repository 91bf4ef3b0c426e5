#include "portfolio/opening.hpp"

#include "sweep/descent.hpp"
#include "sweep/repair.hpp"

namespace ratchet {
namespace {

constexpr double kWorthwhileGain = 0.03;  // of the cost, for a descent

std::vector<Lit> true_literals(const std::optional<PackedAssignment>& values, Var variable_count) {
  std::vector<Lit> literals;
  if (!values) return literals;
  literals.reserve(variable_count);
  for (Var var = 0; var < variable_count; ++var) literals.emplace_back(var, !(*values)[var]);
  return literals;
}

}  // namespace

void declare(ParameterTable& table, SweepSettings& sweep) {
  table.flag(sweep.enabled, "sweep", false, "look for a first solution by passes over the rows, before presolve");
  table.count(sweep.literals, "sweep.literals", 1'000'000, 0, 4e9, "fewest literals of a model that is swept");
  table.count(sweep.start_variables, "sweep.start-variables", 500'000, 0, 4e9,
              "fewest variables of a model on which the engines start from that solution");
}

std::vector<Lit> open_by_sweeps(const Model& model, Incumbent& incumbent, Random& random, const std::stop_token& stop) {
  std::optional<PackedAssignment> values = sweep::repair(model, {}, random, stop);
  std::optional<PackedAssignment> best;
  Integer best_cost;
  while (values) {
    const std::optional<Integer> cost = evaluate(model, *values);
    if (!cost || (best && *cost >= best_cost)) break;
    incumbent.offer(unpack(values->words(), model.variable_count), "sweep");
    incumbent.check();
    const bool gains = !best || ratio(best_cost - *cost, best_cost - model.objective.offset) > kWorthwhileGain;
    best = std::exchange(values, std::nullopt);
    best_cost = *cost;
    if (gains && !stop.stop_requested()) values = sweep::descend(model, *best, random);
  }
  return true_literals(best, model.variable_count);
}

std::vector<Lit> mended(const Model& model, std::span<const Lit> literals, Random& random,
                        const std::stop_token& stop) {
  return true_literals(sweep::repair(model, literals, random, stop), model.variable_count);
}

}  // namespace ratchet
