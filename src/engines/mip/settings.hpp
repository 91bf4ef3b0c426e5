#pragma once

namespace ratchet::mip {

// Defaults, ranges and meanings stand in plugin.cpp.
struct Settings {
  double first_share{};
  bool scip{};
};

}  // namespace ratchet::mip
