#pragma once

namespace ratchet {

// Asks for the cache line without waiting for it.
inline void prefetch(const void* address) {
  __builtin_prefetch(address);
  asm volatile("");  // or GCC drops every call of a function that does nothing else
}

}  // namespace ratchet
