#pragma once

namespace ratchet::cadical {

// Defaults, ranges and meanings stand in plugin.cpp.
struct Settings {
  double share{};
};

}  // namespace ratchet::cadical
