#pragma once

#include "input/instance.hpp"
#include "input/scanner.hpp"

namespace ratchet::opb {

// Reads OPB, with products and the general syntax, and WBO. Throws input::InputError.
input::Instance read(input::Scanner& scanner);

}  // namespace ratchet::opb
