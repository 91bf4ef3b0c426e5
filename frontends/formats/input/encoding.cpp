#include "formats/input/encoding.hpp"

#include <array>
#include <bit>
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>

namespace ratchet::input {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::size_t offset;
  std::string_view bytes;
  std::string_view refusal;
};

constexpr std::array kSignatures{
    Signature{257, "ustar\0"sv, "this is a tar archive; unpack it, or pipe one member in with 'tar -xOf'"},
    Signature{257, "ustar  \0"sv, "this is a tar archive; unpack it, or pipe one member in with 'tar -xOf'"},
    Signature{0, "PK\3\4", "this is a zip archive; unpack it, or pipe one member in with 'unzip -p'"},
    Signature{0, "PK\5\6", "this is an empty zip archive; give the instance itself"},
    Signature{0, "7z\xbc\xaf", "this is a 7z archive; unpack it first"},
    Signature{0, "Rar!", "this is a RAR archive; unpack it first"},
    Signature{0, "\x04\x22\x4d\x18", "this is compressed with lz4; pipe it in with 'lz4 -dc'"},
    Signature{0, "\xff\xfe\0\0"sv, "this is UTF-32 text; save it as UTF-8"},
    Signature{0, "\0\0\xfe\xff"sv, "this is UTF-32 text; save it as UTF-8"},
};
constexpr std::size_t kSignatureReach = 265;

void append_utf8(std::string& text, std::uint32_t point) {
  if (point < 0x80) return text.push_back(static_cast<char>(point));
  const unsigned trailing = point < 0x800 ? 1 : 2 + static_cast<unsigned>(point >= 0x10000);
  text.push_back(static_cast<char>(0xff80U >> trailing | point >> 6 * trailing));
  for (unsigned left = trailing; left-- > 0;) text.push_back(static_cast<char>(0x80U | (point >> 6 * left) % 64));
}

class Utf16Source : public ByteSource {
 public:
  Utf16Source(std::unique_ptr<ByteSource> source, bool big_endian)
      : source_(std::move(source)), big_endian_(big_endian) {}

  std::size_t read(std::span<char> buffer) override {
    while (taken_ == text_.size()) {
      text_.clear();
      taken_ = 0;
      const std::size_t count = source_->read(buffer);
      if (count == 0 && first_byte_) throw SourceError("the UTF-16 text ends inside a character; copy the file again");
      if (count == 0) return 0;
      for (const char byte : buffer.first(count)) take(static_cast<unsigned char>(byte));
    }
    const std::size_t count = text_.copy(buffer.data(), buffer.size(), taken_);
    taken_ += count;
    return count;
  }

 private:
  // A surrogate without its partner becomes a character of its own, which does no harm in a comment.
  void take(std::uint32_t byte) {
    if (!first_byte_) return void(first_byte_ = byte);
    const std::uint32_t unit = big_endian_ ? *first_byte_ << 8U | byte : byte << 8U | *first_byte_;
    first_byte_.reset();
    const std::uint32_t high = std::exchange(high_surrogate_, 0);
    if (high != 0 && unit >> 10U == 0x37) return append_utf8(text_, 0x10000 + high % 1024 * 1024 + unit % 1024);
    if (high != 0) append_utf8(text_, high);
    unit >> 10U == 0x36 ? void(high_surrogate_ = unit) : append_utf8(text_, unit);
  }

  std::unique_ptr<ByteSource> source_;
  bool big_endian_;
  std::optional<std::uint32_t> first_byte_;
  std::uint32_t high_surrogate_ = 0;
  std::string text_;
  std::size_t taken_ = 0;
};

}  // namespace

std::size_t utf8_length(std::string_view text) {
  const auto lead = static_cast<std::uint8_t>(text.front());
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length < 2 || length > 4 || length > text.size()) return 0;
  std::uint32_t point = lead & (0x7fU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if (static_cast<std::uint8_t>(byte) >> 6U != 2) return 0;
    point = point << 6U | (static_cast<std::uint8_t>(byte) & 0x3fU);
  }
  constexpr std::array<std::uint32_t, 3> kLeast{0x80, 0x800, 0x10000};
  const bool surrogate = point >= 0xd800 && point < 0xe000;
  return point < kLeast.at(length - 2) || point > 0x10ffff || surrogate ? 0 : length;
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const std::size_t length = static_cast<unsigned char>(text.front()) < 0x80 ? 1 : utf8_length(text);
    if (length == 0) return false;
    text.remove_prefix(length);
  }
  return true;
}

std::unique_ptr<ByteSource> as_utf8(std::unique_ptr<ByteSource> source) {
  const std::string head = look_ahead(source, kSignatureReach);
  for (const auto& [offset, bytes, refusal] : kSignatures) {
    if (head.size() > offset && head.compare(offset, bytes.size(), bytes) == 0) throw SourceError(std::string(refusal));
  }
  const bool unmarked = head.size() >= 2 && (head[0] == 0) != (head[1] == 0);  // every format starts in ASCII
  if (!unmarked && !head.starts_with("\xff\xfe") && !head.starts_with("\xfe\xff")) return source;
  return std::make_unique<Utf16Source>(std::move(source), head[0] == 0 || head[0] == '\xfe');
}

}  // namespace ratchet::input
