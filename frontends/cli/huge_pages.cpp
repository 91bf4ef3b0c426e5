// The program's operator new, which asks for huge pages under large blocks. Most systems give them only on request.
// They make a block much cheaper to touch for the first time, and to give back when the process ends.

#include <sys/mman.h>

#include <cstdlib>
#include <memory>
#include <new>

namespace {

constexpr std::size_t kHugePage = std::size_t{2} << 20U;

void advise(void* block, std::size_t size) {
  if (size >= 2 * kHugePage && std::align(kHugePage, kHugePage, block, size) != nullptr) {
    madvise(block, size - size % kHugePage, MADV_HUGEPAGE);  // a refusal costs only speed
  }
}

}  // namespace

// NOLINTBEGIN(cppcoreguidelines-no-malloc): this is the allocator
void* operator new(std::size_t size) {
  while (true) {
    if (void* block = std::malloc(size == 0 ? 1 : size); block != nullptr) {
      advise(block, size);
      return block;
    }
    const std::new_handler handler = std::get_new_handler();
    if (handler == nullptr) throw std::bad_alloc();
    handler();
  }
}

void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }
// NOLINTEND(cppcoreguidelines-no-malloc)
