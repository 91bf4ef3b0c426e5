#pragma once

#include "input/document.hpp"
#include "input/transcript.hpp"

namespace ratchet::wcnf {

// Reads the 2022 form, the old form with a header, and plain CNF. Fills the transcript, if there is one.
// Throws input::InputError.
input::Document read(input::Scanner& scanner, input::Transcript* transcript);

}  // namespace ratchet::wcnf
