#include "opb/writer.hpp"

namespace ratchet::opb {
namespace {

class Writer : public input::ValueWriter {
 public:
  explicit Writer(Names names) : names_(std::move(names)) {
    // Only where the names are x1, x2, ... does a count tell what the unused variables are called.
    const bool from_one = names_.others.empty() && (names_.numbers.empty() || names_.numbers.front() > 0);
    if (!from_one) names_.declared = 0;
  }

  void write(const Assignment& values, std::ostream& out) const override {
    std::string chunk = "v";
    const auto put = [&](bool value, std::string_view prefix, const std::string& name) {
      constexpr std::size_t kChunkSize = 1U << 16U;
      chunk.append(value ? " " : " -").append(prefix).append(name);
      if (chunk.size() < kChunkSize) return;
      out << chunk;
      chunk.clear();
    };
    std::uint32_t next_declared = 1;
    const auto put_unused_below = [&](std::uint32_t end) {
      for (; next_declared < end && next_declared <= names_.declared; ++next_declared) {
        put(false, "x", std::to_string(next_declared));
      }
    };
    Var var = 0;
    for (const std::uint32_t number : names_.numbers) {
      put_unused_below(number);
      put(values[var++], "x", std::to_string(number));
      next_declared = number + 1;
    }
    put_unused_below(names_.declared + 1);
    for (const std::string& name : names_.others) put(values[var++], "", name);
    out << chunk << '\n';
  }

  std::uint64_t length() const override {
    constexpr std::uint64_t kLongestNumbered = 13;
    std::uint64_t length = 2 + kLongestNumbered * (names_.numbers.size() + names_.declared);
    for (const std::string& name : names_.others) length += 2 + name.size();
    return length;
  }

 private:
  Names names_;
};

}  // namespace

std::unique_ptr<input::ValueWriter> make_writer(Names names) { return std::make_unique<Writer>(std::move(names)); }

}  // namespace ratchet::opb
