#pragma once

#include <vector>

#include "model/model.hpp"

namespace ratchet {

// By row: it is a side of a long equation that is a sum of multiples of shorter ones. An example is "as many men as
// women stay single" beside an equation for each person. Such a row says nothing new, and nearly every flip or
// propagation has to read all of it. A short one costs little, and may have been added to help propagation.
std::vector<bool> find_dependent_equations(const Model& model, std::size_t fewest_terms);

}  // namespace ratchet
