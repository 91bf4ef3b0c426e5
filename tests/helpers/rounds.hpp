#pragma once

#include <cstdint>
#include <cstdlib>
#include <string>

namespace ratchet::testing {

// How many seeded rounds a random test makes: its quick share, times RATCHET_TEST_SCALE if that is set.
inline std::uint64_t rounds(std::uint64_t quick) {
  const char* scale = std::getenv("RATCHET_TEST_SCALE");  // NOLINT(concurrency-mt-unsafe): no test sets any
  return quick * (scale == nullptr ? 1 : std::stoull(scale));
}

}  // namespace ratchet::testing
