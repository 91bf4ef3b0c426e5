#include "formats/integer_program/writer.hpp"

namespace ratchet::integer_program {

void write_values(const Names& names, const Assignment& values, std::ostream& out) {
  out << 'v';
  for (const IntegerVariable& integer : names.integers) {
    const char* const quote = integer.name.find(' ') == std::string::npos ? "" : "\"";
    out << ' ' << quote << integer.name << quote << '=' << names.value_of(integer, values).to_string();
  }
  out << '\n';
}

std::uint64_t values_length(const Names& names) {
  constexpr std::uint64_t kLongestValue = 25;
  std::uint64_t length = 2;
  for (const IntegerVariable& integer : names.integers) length += integer.name.size() + kLongestValue;
  return length;
}

}  // namespace ratchet::integer_program
