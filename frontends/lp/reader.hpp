#pragma once

#include "input/document.hpp"
#include "input/transcript.hpp"

namespace ratchet::lp {

// Reads CPLEX's LP format and its dialects. Fills the transcript, if there is one. Throws input::InputError.
input::Document read(input::Scanner& scanner, input::Transcript* transcript);

}  // namespace ratchet::lp
