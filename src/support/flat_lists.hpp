#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <variant>
#include <vector>

#include "support/binned_writes.hpp"

namespace ratchet {

// Many read-only lists in one flat array, found by a dense key.
template <class Item>
class FlatLists {
 public:
  FlatLists() = default;

  // Calls `produce(emit)` twice, to count and to fill; each time it must make the same calls to `emit(key, item)`.
  template <class Produce>
  FlatLists(std::size_t key_count, const Produce& produce) : starts_(key_count + 2, 0) {
    const auto keys = [&](auto emit) { produce([&](std::size_t key, const Item& /*item*/) { emit(key, Nothing()); }); };
    scatter<Nothing>(key_count, key_count * sizeof(std::uint32_t), keys,
                     [this](std::size_t key, Nothing /*item*/) { ++starts_[key + 2]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    items_.resize(starts_.back());
    scatter<Item>(key_count, items_.size() * sizeof(Item), produce,
                  [this](std::size_t key, const Item& item) { items_[starts_[key + 1]++] = item; });
  }

  std::span<const Item> operator[](std::size_t key) const {
    return {items_.data() + starts_[key], items_.data() + starts_[key + 1]};
  }

  // Where a list begins in all(), for data kept beside the items.
  std::uint32_t start(std::size_t key) const { return starts_[key]; }
  std::span<const Item> all() const { return items_; }
  bool empty() const { return items_.empty(); }

 private:
  using Nothing = std::monostate;

  std::vector<std::uint32_t> starts_;
  std::vector<Item> items_;
};

}  // namespace ratchet
