#pragma once

#include "formats/input/transcript.hpp"
#include "formats/integer_program/program.hpp"

namespace ratchet::integer_program {

using Wordings = std::vector<std::shared_ptr<const input::Transcript::Wording>>;  // by row

Wordings wordings_of(const Program& program);  // before its rows are made whole

// States the whole program over its columns, for `check`. The spreads are those of a MixedProgram.
void transcribe(const Program& program, const Fraction& objective_unit, std::span<const Fraction> spreads,
                const Wordings& wordings, input::Transcript& transcript);

}  // namespace ratchet::integer_program
