#pragma once

#include <span>

#include "model/literal.hpp"
#include "support/random.hpp"

namespace ratchet {

// Tells sets of literals apart, whatever their order. Two sets rarely share one, so nothing may be claimed from it.
inline std::uint64_t fingerprint(std::span<const Lit> literals, bool negated = false) {
  std::uint64_t sum = 0;
  for (const Lit lit : literals) sum += mix(((lit ^ negated).code() + std::uint64_t{1}) * 0x9e3779b97f4a7c15ULL);
  return sum;
}

}  // namespace ratchet
