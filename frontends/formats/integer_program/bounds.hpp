#pragma once

#include "formats/integer_program/program.hpp"

namespace ratchet::integer_program {

// For each column its bounds: whole ones for an integer, with those that the file leaves out derived from the rows as
// far as that goes. It takes linear time.
std::vector<Interval> derive_bounds(const Program& program);

// Moves those far out. In a conflict a derived bound would otherwise stand in for the row that it follows from.
void widen_derived_bounds(const Program& program, std::vector<Interval>& bounds);

}  // namespace ratchet::integer_program
