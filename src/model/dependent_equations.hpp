#pragma once

#include <vector>

#include "model/model.hpp"

namespace ratchet {

// By row: it is a side of a long equation that is a sum of multiples of shorter ones. An example is "as many men as
// women stay single" beside an equation for each person. Such a row can spare a prover a counting argument, but it
// tells local search nothing new, and nearly every flip has to read all of it.
std::vector<bool> find_dependent_equations(const Model& model, std::size_t fewest_terms);

}  // namespace ratchet
