#pragma once

#include <string>
#include <string_view>

namespace ratchet::cli {

// In quotes and escaped. A byte that is no part of valid UTF-8 becomes U+FFFD.
std::string json_string(std::string_view text);

}  // namespace ratchet::cli
