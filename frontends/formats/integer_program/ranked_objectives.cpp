#include "formats/integer_program/ranked_objectives.hpp"

#include "problem/floats.hpp"

namespace ratchet::integer_program {

void set_objectives(std::vector<RankedObjective> objectives, Program& program, const input::Scanner& scanner) {
  const Decimal default_tolerance{1, 6};  // Gurobi's, which is meant for rounding errors
  const Goal goal = program.goal;
  const Goal opposite = goal == Goal::minimise ? Goal::maximise : Goal::minimise;
  const bool is_ranked =
      std::ranges::any_of(objectives, [](const RankedObjective& one) { return one.priority || one.weight; });
  for (RankedObjective& one : objectives) {
    if (one.absolute_tolerance > default_tolerance || one.relative_tolerance > Decimal())
      scanner.fail_at(
          one.line,
          "a tolerance lets later objectives make this one worse, which is not supported; set AbsTol and RelTol to 0");
    const Decimal priority = one.priority.value_or(Decimal());
    if (!priority.is_whole()) scanner.fail_at(one.line, "a priority must be a whole number");
    const Fraction weight = floats::meant_by(one.weight.value_or(Decimal{1}));
    if (is_ranked && objectives.size() > 1) program.ranks.push_back({priority.floor(), absolute(weight)});
    const Goal own = weight < Fraction() ? opposite : goal;
    if (&one == &objectives.front()) {
      program.goal = own;
      program.objective.insert(program.objective.end(), one.entries.begin(), one.entries.end());
    } else {
      program.further_objectives.push_back({one.line, own, std::move(one.entries)});
    }
  }
}

}  // namespace ratchet::integer_program
