#pragma once

#include <memory>
#include <string>
#include <vector>

#include "model/model.hpp"
#include "model/provenance.hpp"
#include "problem/names.hpp"
#include "problem/objectives.hpp"
#include "problem/sources.hpp"
#include "problem/units.hpp"

namespace ratchet {

class OpenProblem;

// A problem as the user gave it.
struct Instance {
  Model model;
  Units units;
  std::shared_ptr<const Names> names = std::make_shared<const Names>();
  std::shared_ptr<const Provenance> provenance{};  // only if a proof is to be checked against the file as it is
  std::shared_ptr<const Sources> sources{};        // only if a conflict is to be explained
  std::shared_ptr<const OpenProblem> open{};       // only if a bound is missing; the model then has no rows
  FurtherObjectives further{};

  std::vector<StatedObjective> objectives() const {
    std::vector<StatedObjective> all{{model.objective, units}};
    all.insert(all.end(), further.list.begin(), further.list.end());
    return all;
  }
};

}  // namespace ratchet
