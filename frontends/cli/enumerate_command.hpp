#pragma once

#include "cli/invocation.hpp"
#include "ratchet/enumerator.hpp"

namespace ratchet::cli {

// `ratchet enumerate`. The enumerator is the caller's, since its destruction would wait for its threads. Returns the
// exit code.
int enumerate(Invocation& invocation, std::optional<Enumerator>& enumerator);

}  // namespace ratchet::cli
