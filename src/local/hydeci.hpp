#pragma once

#include "local/layout.hpp"
#include "local/settings.hpp"
#include "support/random.hpp"

namespace ratchet::local {

// HyDeci (Zheng, He, Zhou, Jin, Li and Manya), for PB rows too: builds an assignment one variable at a time, serving
// first the rows that are closest to being lost. It takes time linear in the literals.
Assignment decimate(const Layout& layout, Random& random, const HyDeciSettings& settings);

}  // namespace ratchet::local
