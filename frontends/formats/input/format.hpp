#pragma once

#include "formats/input/scanner.hpp"

namespace ratchet::input {

enum class Format { wcnf, wecnf, opb, lp, mps };

// Tells the format by the first statement, and passes nothing but white space. WCNF stands for wecnf too.
Format sniff_format(Scanner& scanner);

}  // namespace ratchet::input
