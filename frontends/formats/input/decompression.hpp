#pragma once

#include <memory>

#include "formats/input/byte_source.hpp"

namespace ratchet::input {

// Unpacks gzip, bzip2, xz, legacy lzma and zstd, told by their first bytes, and passes anything else through.
// Concatenated members are read as one, and zeros or white space may follow each. A cut or corrupt stream throws
// SourceError, and never just ends.
std::unique_ptr<ByteSource> decompressed(std::unique_ptr<ByteSource> source);

}  // namespace ratchet::input
