#pragma once

namespace ratchet::cbc {

// Defaults, ranges and meanings stand in plugin.cpp.
struct Settings {
  double first_share{};
};

}  // namespace ratchet::cbc
