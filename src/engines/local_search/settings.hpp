#pragma once

#include <vector>

#include "engines/local_search/search_settings.hpp"
#include "engines/local_search/solution_pool.hpp"

namespace ratchet::local_search {

// Defaults, ranges and meanings stand in plugin.cpp.

struct RaceSettings {
  double least_share{};
  double falloff{};
  std::uint32_t width{};
  bool renews{};
  bool follows{};
  std::uint32_t warm_start{};
  bool operator==(const RaceSettings&) const = default;
};

struct Settings {
  double share{};
  PoolSettings pool;
  RaceSettings race;
  SearchSettings search;              // what the parameters are bound to, for one raced search after the other
  std::vector<SearchSettings> raced;  // the likeliest first
};

}  // namespace ratchet::local_search
