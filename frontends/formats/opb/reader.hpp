#pragma once

#include "formats/input/document.hpp"
#include "formats/input/transcript.hpp"

namespace ratchet::opb {

// Reads OPB, with products, the general syntax and VeriPB's additions, and WBO. Fills the transcript and the
// provenance, if there are any. Throws input::InputError.
input::Document read(input::Scanner& scanner, input::Transcript* transcript, Provenance* provenance = nullptr);

}  // namespace ratchet::opb
