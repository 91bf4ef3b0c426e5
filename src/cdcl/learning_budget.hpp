#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>

namespace ratchet::cdcl {

// How much of one kind a solver may keep of what it has learned. A fixed budget could be too small for any proof, so it
// grows without bound, though too slowly to matter for memory.
class LearningBudget {
 public:
  explicit LearningBudget(std::size_t first) : first_(first), size_(first) {}

  std::size_t size() const { return size_; }
  void note_use(std::size_t used) { most_used_ = std::max(most_used_, used); }
  void note_exceeded() { size_ += kGrowth; }

  // Lowers it to a little more than was ever used. Only the first call counts.
  void settle() {
    if (!std::exchange(settled_, true)) size_ = std::min(size_, std::max(first_ / 8, most_used_ + most_used_ / 8));
  }

 private:
  static constexpr std::size_t kGrowth = 64;

  std::size_t first_;
  std::size_t size_;
  std::size_t most_used_ = 0;
  bool settled_ = false;
};

}  // namespace ratchet::cdcl
