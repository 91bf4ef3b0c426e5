#pragma once

#include <cstdint>
#include <span>

#include "ratchet/options.hpp"

namespace ratchet {

inline void send_notice(const Options& options, const Notice& notice) {
  if (options.on_notice) options.on_notice(notice);
  if (options.on_log) options.on_log(notice.text);
}

inline std::uint64_t total_ticks(std::span<const EngineReport> engines) {
  std::uint64_t ticks = 0;
  for (const EngineReport& engine : engines) ticks += engine.ticks;
  return ticks;
}

}  // namespace ratchet
