#pragma once

#include <memory>

#include "formats/input/byte_source.hpp"

namespace ratchet::input {

// Turns UTF-16 of either byte order, marked or not, into UTF-8, and passes other text through. Throws SourceError for
// what is no text that can be read, such as an archive.
std::unique_ptr<ByteSource> as_utf8(std::unique_ptr<ByteSource> source);

}  // namespace ratchet::input
