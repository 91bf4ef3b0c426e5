#pragma once

#include "engines/branch_and_cut/relaxation.hpp"
#include "engines/branch_and_cut/settings.hpp"

namespace ratchet::branch_and_cut {

// One round of cuts against the relaxation's optimum, in which each kind gets about this many ticks. They hold on every
// level. It keeps the deepest, less those that are dense or nearly parallel to a deeper one.
std::vector<Narrow> separate(Relaxation& relaxation, cdcl::Solver& solver, const Settings& settings,
                             std::uint64_t ticks);

}  // namespace ratchet::branch_and_cut
