#pragma once

#include <ostream>

#include "problem/names.hpp"

namespace ratchet::integer_program {

// Writes "v x=1 y=0 n=-7". A name with a blank stands in double quotes.
void write_values(const Names& names, const Assignment& values, std::ostream& out);
std::uint64_t values_length(const Names& names);  // about

}  // namespace ratchet::integer_program
