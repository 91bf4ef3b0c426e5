#pragma once

#include <vector>

#include "search/local/flips/search_settings.hpp"
#include "search/local/flips/solution_pool.hpp"

namespace ratchet::local_search {

// Defaults, ranges and meanings stand in race_setup.cpp.

struct RaceSettings {
  double least_share{};
  double falloff{};
  std::uint32_t width{};
  bool renews{};
  bool follows{};
  bool catches_up{};
  std::uint32_t catch_up_literals{};
  std::uint32_t warm_start{};
  std::uint32_t full_width_memory{};
  bool operator==(const RaceSettings&) const = default;
};

struct Settings {
  PoolSettings pool;
  RaceSettings race;
  SearchSettings search;              // what the parameters are bound to, for one raced search after the other
  std::vector<SearchSettings> raced;  // the likeliest first
};

}  // namespace ratchet::local_search
