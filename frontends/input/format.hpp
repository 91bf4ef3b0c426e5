#pragma once

#include "input/scanner.hpp"

namespace ratchet::input {

enum class Format { wcnf, opb };

// Tells the format by the first words, and passes nothing but white space.
Format sniff_format(Scanner& scanner);

}  // namespace ratchet::input
