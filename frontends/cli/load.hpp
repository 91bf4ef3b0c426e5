#pragma once

#include <memory>
#include <optional>
#include <string>

#include "input/byte_source.hpp"
#include "input/format.hpp"
#include "input/instance.hpp"

namespace ratchet::cli {

// Reads an instance in any compression, and in any format unless one is given. Throws input::InputError.
input::Instance load(const std::string& name, std::unique_ptr<input::ByteSource> source,
                     std::optional<input::Format> format);
input::Instance load_file(const std::string& path, std::optional<input::Format> format);

}  // namespace ratchet::cli
