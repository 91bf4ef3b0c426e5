#pragma once

#include <memory>

namespace ratchet {

// A stack of fixed capacity for the innermost loops. A push makes no call, so the compiler keeps the loop's pointers in
// registers. Memory that is never reached is never touched.
template <class Item>
class FixedStack {
 public:
  explicit FixedStack(std::size_t capacity)
      : items_(std::make_unique_for_overwrite<Storage>(capacity)), end_(begin()) {}

  Item* begin() const { return items_.get(); }
  Item* end() const { return end_; }
  std::size_t size() const { return static_cast<std::size_t>(end_ - begin()); }
  bool empty() const { return end_ == begin(); }
  Item& operator[](std::size_t index) const { return items_[index]; }

  void push(Item item) { *end_++ = item; }
  Item pop() { return *--end_; }
  void cut_at(Item* end) { end_ = end; }
  void clear() { end_ = begin(); }

 private:
  using Storage = Item[];  // NOLINT(modernize-avoid-c-arrays): the only way to leave it uninitialised

  std::unique_ptr<Storage> items_;
  Item* end_;
};

}  // namespace ratchet
