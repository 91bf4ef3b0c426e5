#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/input/scanner.hpp"

namespace ratchet::formats {

// A solution file of HiGHS, SCIP, CBC or Gurobi, or one in the style of MIPLIB. The cost that it states is left out, as
// it is rounded and its sign depends on the writer.
struct MipSolution {
  struct Value {
    std::string name;
    Decimal value;
    std::uint64_t line = 0;
  };

  std::optional<std::string> status{};  // as an s line has it
  bool has_values = false;
  bool omits_zeros = false;
  std::vector<Value> values{};
};

// Returns nothing, and has passed only white space, if the text does not begin like one. Throws input::InputError.
std::optional<MipSolution> read_mip_solution(input::Scanner& scanner);

}  // namespace ratchet::formats
