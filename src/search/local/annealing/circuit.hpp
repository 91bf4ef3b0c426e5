#pragma once

#include <vector>

#include "model/definitions.hpp"

namespace ratchet::annealing {

// The gates that annealing carries along. Definitions finds only those that no hard row constrains, which can leave
// most variables of an encoding as inputs.
struct Circuit : Definitions {
  explicit Circuit(Definitions unconstrained) : Definitions(std::move(unconstrained)), is_frozen(used.size(), false) {}

  // Adds the other gates, if that leaves far fewer inputs. Returns the ticks.
  std::uint64_t add_constrained_gates(const Model& model);

  std::vector<RowId> kept;  // rows on the outputs of those, which every move must keep; their heads are kTrue

  // By variable: it decides whether some gates are in force. A move easily switches a part of the circuit off, but no
  // short one switches it on again, so none may touch these.
  std::vector<bool> is_frozen;
};

}  // namespace ratchet::annealing
