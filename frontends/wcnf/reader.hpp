#pragma once

#include "input/instance.hpp"
#include "input/scanner.hpp"

namespace ratchet::wcnf {

// Reads the 2022 form, the old form with a header, and plain CNF. Throws input::InputError.
input::Instance read(input::Scanner& scanner);

}  // namespace ratchet::wcnf
