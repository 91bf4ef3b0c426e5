#include "problem/objectives.hpp"

#include <cassert>
#include <map>

namespace ratchet {

std::vector<Objective> levels_of(std::span<const StatedObjective> objectives, std::span<const Rank> ranks,
                                 bool in_order) {
  assert(ranks.size() == objectives.size() || (ranks.empty() && in_order));
  struct Blend {
    std::vector<Objective> parts;
    std::vector<Fraction> weights;
  };
  std::map<std::pair<Integer, std::size_t>, Blend> blends;  // the highest priority first
  for (std::size_t place = 0; place < objectives.size(); ++place) {
    const Rank rank = ranks.empty() ? Rank() : ranks[place];
    Blend& blend = blends[{-rank.priority, in_order ? place : 0}];
    blend.parts.push_back(objectives[place].objective);
    blend.weights.push_back(rank.weight * objectives[place].units.unit);
  }
  std::vector<Objective> levels;
  for (const auto& [order, blend] : blends) {
    const bool is_alone = blend.parts.size() == 1 && blend.weights.front() != Fraction();
    levels.push_back(is_alone ? blend.parts.front()
                              : weighted_sum(blend.parts, over_common_denominator(blend.weights).value().numerators));
  }
  return levels;
}

Objective weighted_sum(std::span<const Objective> objectives, std::span<const Integer> weights) {
  Objective sum;
  for (std::size_t place = 0; place < objectives.size(); ++place) {
    if (weights[place] == 0) continue;
    sum.offset += objectives[place].offset * weights[place];
    for (const auto& [cost, lit] : objectives[place].terms) sum.terms.push_back({cost * weights[place], lit});
  }
  sum.offset += Normaliser().merge(sum.terms);
  return sum;
}

std::vector<Integer> values_of(std::span<const Objective> objectives, const Assignment& values) {
  std::vector<Integer> point;
  point.reserve(objectives.size());
  for (const Objective& objective : objectives) point.push_back(objective.value(values));
  return point;
}

void rename_variables(std::vector<Term>& terms, std::span<const Var> renamed) {
  for (Term& term : terms) {
    if (term.literal.var() != kNoVar) term.literal = Lit(renamed[term.literal.var()], term.literal.negated());
  }
}

}  // namespace ratchet
