#pragma once

#include <memory>
#include <string>
#include <vector>

#include "model/model.hpp"
#include "model/provenance.hpp"
#include "problem/decimal.hpp"
#include "problem/names.hpp"
#include "problem/sources.hpp"

namespace ratchet {

enum class Goal { minimise, maximise, decide };

// How a model's cost, which is whole and is minimised, relates to the objective as the user states it.
struct Units {
  Goal goal = Goal::minimise;
  std::uint32_t places = 0;  // the cost counts in units of 10^-places

  Decimal stated(const Integer& cost) const { return {goal == Goal::maximise ? -cost : cost, places}; }

  // The greatest cost that is no worse than the stated value.
  Integer cost_of(const Decimal& value) const { return (goal == Goal::maximise ? -value : value).floor(places); }
};

// A problem as the user gave it.
struct Instance {
  Model model;
  Units units;
  std::shared_ptr<const Names> names = std::make_shared<const Names>();
  std::shared_ptr<const Provenance> provenance{};  // only if a proof is to be checked against the file as it is
  std::shared_ptr<const Sources> sources{};        // only if a conflict is to be explained
};

}  // namespace ratchet
