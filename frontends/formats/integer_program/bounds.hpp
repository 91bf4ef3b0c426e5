#pragma once

#include "formats/integer_program/program.hpp"

namespace ratchet::integer_program {

// For each column its bounds: whole ones for an integer, with those that the file leaves out derived from the rows as
// far as that goes. It takes linear time.
std::vector<Interval> derive_bounds(const Program& program);

}  // namespace ratchet::integer_program
