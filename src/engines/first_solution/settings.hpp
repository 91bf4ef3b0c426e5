#pragma once

namespace ratchet::first_solution {

// Defaults, ranges and meanings stand in plugin.cpp.
struct Settings {
  double share{};
};

}  // namespace ratchet::first_solution
