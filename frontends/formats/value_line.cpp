#include "formats/value_line.hpp"

#include "formats/integer_program/writer.hpp"
#include "formats/opb/writer.hpp"
#include "formats/wcnf/writer.hpp"

namespace ratchet::formats {

ValueLine value_line_for(input::Format format, std::optional<LineChoice> choice) {
  if (format == input::Format::lp || format == input::Format::mps) return ValueLine::integers;
  if (format == input::Format::opb) return choice == LineChoice::bits ? ValueLine::bits : ValueLine::names;
  return choice == LineChoice::literals ? ValueLine::numbers : ValueLine::bits;
}

void write_values(ValueLine line, const Names& names, const Assignment& values, std::ostream& out) {
  switch (line) {
    case ValueLine::bits: return wcnf::write_bits(names, values, out);
    case ValueLine::numbers: return wcnf::write_literals(names, values, out);
    case ValueLine::names: return opb::write_values(names, values, out);
    default: return integer_program::write_values(names, values, out);
  }
}

std::uint64_t values_length(ValueLine line, const Names& names) {
  constexpr std::uint64_t kLongestLiteral = 12;
  const auto numbers = static_cast<std::uint64_t>(names.largest_number());
  switch (line) {
    case ValueLine::bits: return numbers + 3;
    case ValueLine::numbers: return kLongestLiteral * numbers + 2;
    case ValueLine::names: return opb::values_length(names);
    default: return integer_program::values_length(names);
  }
}

}  // namespace ratchet::formats
