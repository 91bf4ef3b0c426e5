#include "fuzz/instance.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  return ratchet::testing::read_any(data, size, ratchet::input::Format::lp);
}
