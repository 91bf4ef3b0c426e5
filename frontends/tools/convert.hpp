#pragma once

#include <ostream>
#include <string>

#include "files/reading.hpp"

namespace ratchet::tools {

// Writes the file in another format. Throws input::InputError, before any output, for what that cannot hold.
void convert(const std::string& path, input::Format to, files::ReadOptions options, std::ostream& out);

}  // namespace ratchet::tools
