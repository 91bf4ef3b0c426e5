#include "cli/json.hpp"

#include <algorithm>

#include "formats/input/encoding.hpp"
#include "formats/input/printable.hpp"

namespace ratchet::cli {

std::string json_string(std::string_view text) {
  std::string result = "\"";
  while (!text.empty()) {
    const auto byte = static_cast<unsigned char>(text.front());
    const std::size_t length = byte < 0x80 ? 1 : input::utf8_length(text);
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
