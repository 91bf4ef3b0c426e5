#pragma once

#include <memory>
#include <vector>

#include "input/instance.hpp"

namespace ratchet::wcnf {

// Writes "v 0110...". Variable i has the number numbers[i], which rise. The line has at least `declared` bits.
std::unique_ptr<input::ValueWriter> make_writer(std::vector<std::uint32_t> numbers, std::uint32_t declared);

}  // namespace ratchet::wcnf
