#include "cli/json.hpp"

#include <array>
#include <bit>
#include <cstdint>

#include "formats/input/printable.hpp"

namespace ratchet::cli {
namespace {

// Of the character of several bytes that the text starts with, or 0 if it is malformed.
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

}  // namespace

std::string json_string(std::string_view text) {
  std::string result = "\"";
  while (!text.empty()) {
    const auto byte = static_cast<unsigned char>(text.front());
    const std::size_t length = byte < 0x80 ? 1 : utf8_length(text);
    if (length == 0) {
      result += "\\ufffd";
    } else if (byte < ' ' || byte == '"' || byte == '\\') {
      result.append("\\u00").append(input::hex_of(byte));
    } else {
      result += text.substr(0, length);
    }
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return result + '"';
}

}  // namespace ratchet::cli
