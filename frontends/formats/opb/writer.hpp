#pragma once

#include <ostream>

#include "problem/instance.hpp"

namespace ratchet::opb {

// Writes "v x1 -x2 ...".
void write_values(const Names& names, const Assignment& values, std::ostream& out);
std::uint64_t values_length(const Names& names);  // at most

// Writes the strict linear form that every PB solver reads: a header, "min:", names x1, x2, ..., ">=" and no "~".
// Comments give the numbers of named variables. The objective is the model's: negated if it was to be maximised, and
// scaled if it had fractions.
void write_instance(const Instance& instance, std::ostream& out);

}  // namespace ratchet::opb
