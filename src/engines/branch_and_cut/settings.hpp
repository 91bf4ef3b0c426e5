#pragma once

#include <cstdint>

namespace ratchet::branch_and_cut {

// Defaults, ranges and meanings stand in plugin.cpp.
struct Settings {
  double share{};
  bool gomory{};
  bool rounding{};
  bool zero_half{};
  bool cliques{};
  std::uint32_t cut_rounds{};
  double tree_cut_share{};
  double strong_share{};
  bool fixing{};
  double root_cut_share{};
};

}  // namespace ratchet::branch_and_cut
