#pragma once

#include "formats/input/document.hpp"
#include "formats/input/transcript.hpp"

namespace ratchet::mps {

// Reads fixed and free MPS. Fills the transcript, if there is one. Throws input::InputError.
input::Document read(input::Scanner& scanner, input::Transcript* transcript);

}  // namespace ratchet::mps
