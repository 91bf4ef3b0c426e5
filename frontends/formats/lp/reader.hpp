#pragma once

#include "formats/input/document.hpp"
#include "formats/input/transcript.hpp"

namespace ratchet::lp_format {

// Reads CPLEX's LP format and its dialects. Fills the transcript, if there is one. Throws input::InputError.
input::Document read(input::Scanner& scanner, input::Transcript* transcript);

}  // namespace ratchet::lp_format
