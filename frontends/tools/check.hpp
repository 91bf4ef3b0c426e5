#pragma once

#include <ostream>
#include <string>

#include "formats/reading.hpp"

namespace ratchet::tools {

// Judges a solver's answer by the statements of the file, which owes nothing to the lowering. It lists what the
// solution violates, ends with a verdict, and returns whether the answer holds. Throws input::InputError.
bool check(const std::string& instance_path, const std::string& answer_path, formats::ReadOptions options,
           std::ostream& out);

}  // namespace ratchet::tools
