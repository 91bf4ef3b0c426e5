#pragma once

#include "input/document.hpp"
#include "input/transcript.hpp"

namespace ratchet::mps {

// Reads fixed and free MPS. Fills the transcript, if there is one. Throws input::InputError.
input::Document read(input::Scanner& scanner, input::Transcript* transcript);

}  // namespace ratchet::mps
