#pragma once

#include <stop_token>

#include "model/model.hpp"
#include "support/random.hpp"

namespace ratchet::sweep {

// Looks for a solution by passes over the rows. Where `start` does not say otherwise, it begins with every soft
// constraint given up and no other term true. Returns nothing if a row is wide, or once the violated rows stop
// dwindling, which on a tight model is soon.
std::optional<PackedAssignment> repair(const Model& model, std::span<const Lit> start, Random& random,
                                       const std::stop_token& stop);

}  // namespace ratchet::sweep
