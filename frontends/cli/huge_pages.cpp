// The program's operator new, which asks for huge pages under large blocks. Most systems give them only on request.
// They make a block much cheaper to touch for the first time, and to give back when the process ends.

#include <malloc.h>
#include <sys/mman.h>

#include <cstdlib>
#include <memory>
#include <new>

namespace {

constexpr std::size_t kHugePage = std::size_t{2} << 20U;
constexpr int kLargeBlock = 2 * kHugePage;

// Each large block gets a mapping of its own. In the heap the advice would outlive the block, and over minutes the
// kernel would fill in the pages that have been given back there.
[[gnu::constructor]] void map_large_blocks() {
  // NOLINTBEGIN(concurrency-mt-unsafe): there is one thread yet
  mallopt(M_MMAP_THRESHOLD, kLargeBlock);
  mallopt(M_TRIM_THRESHOLD, 2 * kLargeBlock);
  // NOLINTEND(concurrency-mt-unsafe)
}

void advise(void* block, std::size_t size) {
  if (size >= kLargeBlock && std::align(kHugePage, kHugePage, block, size) != nullptr) {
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
