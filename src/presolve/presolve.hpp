#pragma once

#include <optional>

#include "model/model.hpp"
#include "presolve/substitution.hpp"

namespace ratchet {

// A model with the same optimum. Each of its solutions pulls back to a solution of the original that costs no more.
struct Presolved {
  Model model;
  Substitution way_back;
};

// Stops before `most_rounds` once a round gains little. Returns nothing if the model is found to have no solution.
std::optional<Presolved> presolve(const Model& original, std::uint32_t most_rounds);

}  // namespace ratchet
