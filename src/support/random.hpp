#pragma once

#include <cstdint>
#include <iterator>

namespace ratchet {

// The finaliser of SplitMix64 (Steele, Lea and Flood): every input bit reaches every output bit.
constexpr std::uint64_t mix(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9ULL;
  bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebULL;
  return bits ^ (bits >> 31U);
}

// Wang Yi's wyrand. Unlike the standard distributions, it gives the same numbers with every library.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(mix(seed)) {}

  std::uint64_t next() {
    __extension__ using Product = unsigned __int128;
    state_ += 0xa0761d6478bd642fULL;
    const Product product = Product{state_} * (state_ ^ 0xe7037ed1a0b428dbULL);
    return static_cast<std::uint64_t>(product >> 64U) ^ static_cast<std::uint64_t>(product);
  }

  // Uniform in [0, bound), for a bound up to 2^32.
  std::uint32_t below(std::size_t bound) { return static_cast<std::uint32_t>(((next() >> 32U) * bound) >> 32U); }

  bool chance(double probability) {
    return static_cast<double>(static_cast<std::int64_t>(next() >> 11U)) * 0x1p-53 < probability;
  }

  template <class Range>
  auto pick(const Range& items) {
    return items[below(std::size(items))];
  }

  template <class Range>
  void shuffle(Range& items) {
    for (std::size_t size = std::size(items); size > 1; --size) std::swap(items[size - 1], items[below(size)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace ratchet
