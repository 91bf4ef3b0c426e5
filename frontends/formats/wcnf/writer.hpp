#pragma once

#include <ostream>

#include "problem/instance.hpp"

namespace ratchet::wcnf {

// Both give each number up to the largest used or declared: "v 0110..." or "v -1 2 3 -4 ...". Only the first takes
// variables that have other names, by their aliases.
void write_bits(const Names& names, const Assignment& values, std::ostream& out);
void write_literals(const Names& names, const Assignment& values, std::ostream& out);

enum class Form { of_2022, old };

// Writes an instance whose rows are all clauses. Comments give the numbers of named variables, and what a cost must be
// changed by. Throws std::range_error before any output if a number is too large for the format.
void write_instance(const Instance& instance, Form form, std::ostream& out);

}  // namespace ratchet::wcnf
