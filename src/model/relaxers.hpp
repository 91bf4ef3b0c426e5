#pragma once

#include <span>
#include <vector>

#include "model/model.hpp"

namespace ratchet {

// For each row its relaxer, or kFalse. A relaxer is an objective literal whose variable occurs in this row only, and
// which satisfies the row alone while the rest of the row could do without it. Such a row is a soft constraint,
// whichever format it came from.
std::vector<Lit> find_relaxers(const Model& model);

// By variable, whether it is among those.
std::vector<bool> mark_relaxers(const Model& model, std::span<const Lit> relaxers);

}  // namespace ratchet
