#pragma once

#include "model/model.hpp"
#include "presolve/presolve_log.hpp"
#include "presolve/substitution.hpp"

namespace ratchet {

// Among the variables that the substitution keeps, replaces literals that imply each other through binary clauses by
// the first of them. Returns false if a literal is equivalent to its negation.
bool merge_equivalent_literals(const Model& model, Substitution& substitution, PresolveLog* log);

}  // namespace ratchet
