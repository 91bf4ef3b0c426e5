#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace ratchet {

// Calls `produce(emit)`, and passes each of its calls `emit(key, item)` on to `consume`, in order for any one key.
//
// A random access takes the longer the larger the table, which would make a pass over a huge model worse than linear.
// So if `consume` writes to many bytes, items wait in bins of neighbouring keys, and a bin's turn touches few pages.
template <class Item, class Produce, class Consume>
void scatter(std::size_t key_count, std::size_t bytes, const Produce& produce, const Consume& consume) {
  constexpr std::size_t kCachedBytes = std::size_t{32} << 20U;
  constexpr std::size_t kMostBins = 256;
  constexpr std::size_t kBytesPerWaitingItem = 64;
  if (bytes <= kCachedBytes) return produce(consume);

  struct Entry {
    std::uint32_t key;
    [[no_unique_address]] Item item;
  };
  const auto shift = std::bit_width((key_count - 1) / kMostBins);
  std::vector<std::size_t> sizes(((key_count - 1) >> shift) + 1, 0);
  const std::size_t capacity = bytes / kBytesPerWaitingItem / kMostBins | 1U;  // odd, to spread the bins over the cache
  std::vector<Entry> entries(sizes.size() * capacity);
  const auto empty = [&](std::size_t bin) {
    for (const Entry& entry : std::span(entries).subspan(bin * capacity, std::exchange(sizes[bin], 0))) {
      consume(entry.key, entry.item);
    }
  };
  produce([&](std::size_t key, const Item& item) {
    const std::size_t bin = key >> shift;
    entries[bin * capacity + sizes[bin]] = {static_cast<std::uint32_t>(key), item};
    if (++sizes[bin] == capacity) empty(bin);
  });
  for (std::size_t bin = 0; bin < sizes.size(); ++bin) empty(bin);
}

}  // namespace ratchet
