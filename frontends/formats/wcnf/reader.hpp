#pragma once

#include "formats/input/document.hpp"
#include "formats/input/transcript.hpp"

namespace ratchet::wcnf {

// Reads the 2022 form, the old form with a header, plain CNF, and PySAT's rows in any of them. Fills the transcript and
// the provenance, if there are any. Throws input::InputError.
input::Document read(input::Scanner& scanner, input::Transcript* transcript, Provenance* provenance = nullptr);

// Likewise, but each line is "weight degree coefficient literal ... 0".
input::Document read_wecnf(input::Scanner& scanner, input::Transcript* transcript);

}  // namespace ratchet::wcnf
