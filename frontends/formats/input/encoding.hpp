#pragma once

#include <memory>
#include <string_view>

#include "formats/input/byte_source.hpp"

namespace ratchet::input {

// Of the character of several bytes that the text starts with, or 0 if it is malformed.
std::size_t utf8_length(std::string_view text);
bool is_utf8(std::string_view text);

// Turns UTF-16 of either byte order, marked or not, into UTF-8, and passes other text through. Throws SourceError for
// what is no text that can be read, such as an archive.
std::unique_ptr<ByteSource> as_utf8(std::unique_ptr<ByteSource> source);

}  // namespace ratchet::input
