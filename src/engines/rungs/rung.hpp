#pragma once

#include <optional>

#include "engines/shared_state.hpp"
#include "presolve/presolve.hpp"

namespace ratchet::rungs {

// The decision problem of doing without one more term than a solution does, such as its last colour, stated as one of
// violating the fewest long clauses. Each solution of that is a partial colouring, say, and so a search can keep the
// other rows and still move.
struct Rung {
  // Returns nothing if giving up the term violates more than long clauses, or is refuted by propagation.
  static std::optional<Rung> below(const Model& whole, const Assignment& solution);

  Model model;
  Assignment start;       // satisfies its rows, once the relaxers are set
  Substitution way_back;  // from a solution that costs nothing to one of the whole
};

}  // namespace ratchet::rungs
