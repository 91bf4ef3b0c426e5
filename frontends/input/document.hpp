#pragma once

#include <optional>
#include <string>
#include <vector>

#include "input/format.hpp"
#include "problem/instance.hpp"

namespace ratchet::input {

// A file as it was read.
struct Document {
  Instance instance;
  Format format = Format::wcnf;
  std::vector<std::string> warnings{};

  // A header's counts reserve nothing, so one that is wrong does no harm. But the file may not be whole.
  void compare_count(const std::string& things, const std::optional<Integer>& declared, std::int64_t found) {
    if (!declared || *declared == found) return;
    warnings.push_back(std::string("the header declares ").append(declared->to_string()).append(" ").append(things));
    warnings.back().append(", but the file has ").append(std::to_string(found));
  }
};

}  // namespace ratchet::input
