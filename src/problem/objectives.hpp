#pragma once

#include <vector>

#include "model/model.hpp"
#include "problem/units.hpp"

namespace ratchet {

struct StatedObjective {
  Objective objective;
  Units units{};
};

// Where a file puts an objective among the others. Those of one priority are added up, each times its weight.
struct Rank {
  Integer priority{};  // a higher one counts more than any amount of a lower one
  Fraction weight{1};
};

// What a problem with several objectives has besides its model's, which is the first.
struct FurtherObjectives {
  std::vector<StatedObjective> list{};
  std::vector<Rank> ranks{};  // of all objectives, or none if the file does not say how they combine
  std::uint64_t line = 0;     // of the second in the file
};

inline constexpr const char* kUnrankedObjectives =
    "there are several objectives, and nothing says how they combine; optimise them in order with ";

// What is minimised in turn. With `in_order`, objectives that have no rank or share one follow one another as they
// stand. Without it they must have ranks.
std::vector<Objective> levels_of(std::span<const StatedObjective> objectives, std::span<const Rank> ranks,
                                 bool in_order);

Objective weighted_sum(std::span<const Objective> objectives, std::span<const Integer> weights);
std::vector<Integer> values_of(std::span<const Objective> objectives, const Assignment& values);
void rename_variables(std::vector<Term>& terms, std::span<const Var> renamed);

}  // namespace ratchet
