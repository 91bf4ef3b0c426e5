#pragma once

#include "input/scanner.hpp"

namespace ratchet::input {

enum class Format { wcnf, opb };

// Tells the format by the first words, and passes nothing but white space.
Format sniff_format(Scanner& scanner);

// For where no statement can start: fails with a better message if what is next begins an LP or MPS file.
void refuse_other_formats(Scanner& scanner);

}  // namespace ratchet::input
