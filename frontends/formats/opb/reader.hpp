#pragma once

#include "formats/input/document.hpp"
#include "formats/input/transcript.hpp"

namespace ratchet::opb {

// Reads OPB, with products, the general syntax and VeriPB's additions, and WBO. Fills the transcript, if there is one.
// Throws input::InputError.
input::Document read(input::Scanner& scanner, input::Transcript* transcript);

}  // namespace ratchet::opb
