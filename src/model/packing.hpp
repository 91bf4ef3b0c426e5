#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/literal.hpp"

namespace ratchet {

// A bit for each variable, to keep or to send.
using Packed = std::vector<std::uint64_t>;

constexpr std::size_t packed_size(Var variable_count) { return (std::size_t{variable_count} + 63) / 64; }

Packed pack(const Assignment& values);
Assignment unpack(std::span<const std::uint64_t> words, Var variable_count);
std::uint64_t hamming_distance(const Packed& one, const Packed& other);

}  // namespace ratchet
