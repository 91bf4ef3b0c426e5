#include "wcnf/writer.hpp"

#include <algorithm>
#include <string>

namespace ratchet::wcnf {
namespace {

class Writer : public input::ValueWriter {
 public:
  Writer(std::vector<std::uint32_t> numbers, std::uint32_t declared)
      : numbers_(std::move(numbers)), bits_(std::max(declared, numbers_.empty() ? 0 : numbers_.back())) {}

  void write(const Assignment& values, std::ostream& out) const override {
    constexpr std::uint64_t kChunkBits = 1U << 16U;
    out << "v ";
    std::string chunk;
    Var var = 0;
    for (std::uint64_t first = 1; first <= bits_; first += kChunkBits) {
      chunk.assign(std::min(kChunkBits, bits_ + 1 - first), '0');
      for (; var < numbers_.size() && numbers_[var] < first + chunk.size(); ++var) {
        chunk[numbers_[var] - first] = values[var] ? '1' : '0';
      }
      out << chunk;
    }
    out << '\n';
  }

  std::uint64_t length() const override { return bits_ + 3; }

 private:
  std::vector<std::uint32_t> numbers_;
  std::uint64_t bits_;
};

}  // namespace

std::unique_ptr<input::ValueWriter> make_writer(std::vector<std::uint32_t> numbers, std::uint32_t declared) {
  return std::make_unique<Writer>(std::move(numbers), declared);
}

}  // namespace ratchet::wcnf
