#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace ratchet {

// A set of dense keys that empties in constant time.
class StampSet {
 public:
  explicit StampSet(std::size_t key_count) : stamps_(key_count, 0) {}

  void grow(std::size_t key_count) {
    if (key_count > stamps_.size()) stamps_.resize(key_count, 0);
  }

  bool contains(std::size_t key) const { return stamps_[key] == now_; }

  // Returns whether the key is new.
  bool insert(std::size_t key) {
    const bool fresh = !contains(key);
    stamps_[key] = now_;
    return fresh;
  }

  void clear() {
    if (++now_ != 0) return;
    std::fill(stamps_.begin(), stamps_.end(), 0);
    now_ = 1;
  }

 private:
  std::vector<std::uint32_t> stamps_;
  std::uint32_t now_ = 1;
};

}  // namespace ratchet
