#pragma once

#include <ostream>
#include <string>

#include "formats/reading.hpp"

namespace ratchet::tools {

enum class Target { opb, wcnf, old_wcnf };

// Writes the file in another format, with the reader's warnings as comments. Throws input::InputError, before any
// output, for what that cannot hold.
void convert(const std::string& path, Target to, formats::ReadOptions options, std::ostream& out);

}  // namespace ratchet::tools
