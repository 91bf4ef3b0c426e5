#pragma once

#include <memory>
#include <string>
#include <vector>

#include "model/model.hpp"
#include "problem/names.hpp"

namespace ratchet {

enum class Goal { minimise, maximise, decide };

// Turns a model's cost into the objective as the user states it, and back.
inline Integer stated(Goal goal, const Integer& cost) { return goal == Goal::maximise ? -cost : cost; }

// A problem as the user gave it. To maximise, the model minimises the negated objective.
struct Instance {
  Model model;
  Goal goal = Goal::minimise;
  std::shared_ptr<const Names> names = std::make_shared<const Names>();
};

}  // namespace ratchet
