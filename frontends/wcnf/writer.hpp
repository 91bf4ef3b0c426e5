#pragma once

#include <ostream>

#include "problem/instance.hpp"

namespace ratchet::wcnf {

// Writes "v 0110...", with a bit for each number up to the largest used or declared.
void write_values(const Names& names, const Assignment& values, std::ostream& out);
inline std::uint64_t values_length(const Names& names) { return std::uint64_t{names.largest_numbered()} + 3; }

// Writes the 2022 form of an instance whose rows are all clauses. Comments give the numbers of named variables, and
// what a cost must be changed by. Throws std::range_error before any output if a number is too large for the format.
void write_instance(const Instance& instance, std::ostream& out);

}  // namespace ratchet::wcnf
