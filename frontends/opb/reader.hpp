#pragma once

#include "input/document.hpp"
#include "input/transcript.hpp"

namespace ratchet::opb {

// Reads OPB, with products, the general syntax and VeriPB's additions, and WBO. Fills the transcript, if there is one.
// Throws input::InputError.
input::Document read(input::Scanner& scanner, input::Transcript* transcript);

}  // namespace ratchet::opb
