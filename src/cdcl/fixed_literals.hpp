#pragma once

#include "cdcl/trail.hpp"
#include "proof/writer.hpp"

namespace ratchet::cdcl {

// Adds the step that takes a term out of a constraint, if its literal is fixed.
inline void drop_if_fixed(const Trail& trail, proof::Writer& writer, const Integer& coefficient, Lit lit,
                          proof::Derivation& steps) {
  if (!trail.is_fixed(lit)) return;
  trail.is_true(lit) ? steps.weaken(lit.var()) : steps.add(writer.unit(~lit), coefficient);
}

}  // namespace ratchet::cdcl
