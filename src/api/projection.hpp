#pragma once

#include "problem/names.hpp"
#include "ratchet/enumerator.hpp"

namespace ratchet {

// The model's variables that a projection stands for. Throws std::invalid_argument for one that the problem lacks.
std::vector<Var> variables_of(const Projection& projection, const Names& names);

}  // namespace ratchet
