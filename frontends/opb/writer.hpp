#pragma once

#include <memory>
#include <string>
#include <vector>

#include "input/instance.hpp"

namespace ratchet::opb {

// The user's variables, in the model's order.
struct Names {
  std::vector<std::uint32_t> numbers;  // of x0, x1, x2, ..., rising
  std::vector<std::string> others;     // as the file spells them, quotes included
  std::uint32_t declared = 0;          // the header's count
};

// Writes "v x1 -x2 ...".
std::unique_ptr<input::ValueWriter> make_writer(Names names);

}  // namespace ratchet::opb
