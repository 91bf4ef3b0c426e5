#pragma once

#include "model/model.hpp"
#include "presolve/presolve_log.hpp"
#include "presolve/substitution.hpp"

namespace ratchet {

// Fixes what the rows force, and literals that some optimal solution has: pure and dominated ones.
// Returns false if the rows are contradictory.
bool fix_literals(const Model& model, Substitution& substitution, PresolveLog* log);

}  // namespace ratchet
