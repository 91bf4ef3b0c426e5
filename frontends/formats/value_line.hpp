#pragma once

#include <optional>
#include <ostream>

#include "formats/input/format.hpp"
#include "problem/names.hpp"

namespace ratchet::formats {

// The forms of a v line.
enum class ValueLine {
  bits,      // v 011
  numbers,   // v -1 2 3
  names,     // v -x1 x2 oven
  integers,  // v x=0 n=7
};

enum class LineChoice { bits, literals };

// An integer program has but one form.
ValueLine value_line_for(input::Format format, std::optional<LineChoice> choice = {});

void write_values(ValueLine line, const Names& names, const Assignment& values, std::ostream& out);
std::uint64_t values_length(ValueLine line, const Names& names);  // at most

}  // namespace ratchet::formats
