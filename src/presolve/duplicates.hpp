#pragma once

#include <vector>

#include "model/model.hpp"
#include "presolve/presolve_log.hpp"
#include "presolve/substitution.hpp"

namespace ratchet {

// Marks each row that repeats an earlier one. Rows that differ only in their relaxer (see find_relaxers) are copies of
// one soft constraint: their relaxers are merged, which adds up the weights.
std::vector<bool> find_duplicate_rows(const Model& model, Substitution& substitution, PresolveLog* log);

}  // namespace ratchet
