#include "model/packed_assignment.hpp"

#include <bit>

namespace ratchet {

Packed pack(const Assignment& values) {
  Packed words(packed_size(values.size()), 0);
  for (Var var = 0; var < values.size(); ++var) words[var / 64] |= static_cast<std::uint64_t>(values[var]) << var % 64;
  return words;
}

Assignment unpack(std::span<const std::uint64_t> words, Var variable_count) {
  Assignment values(variable_count);
  for (Var var = 0; var < variable_count; ++var) values.make_true(Lit(var, (words[var / 64] >> var % 64) % 2 == 0));
  return values;
}

std::uint64_t hamming_distance(const Packed& one, const Packed& other) {
  std::uint64_t distance = 0;
  for (std::size_t index = 0; index < one.size(); ++index) {
    distance += static_cast<std::uint64_t>(std::popcount(one[index] ^ other[index]));
  }
  return distance;
}

}  // namespace ratchet
