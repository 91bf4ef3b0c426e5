#pragma once

#include <charconv>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "problem/names.hpp"

namespace ratchet {

// The number in a name such as x17. With a leading zero, x017 is a name like any other.
inline std::optional<std::int64_t> number_in(std::string_view name) {
  if (name.size() < 2 || name[0] != 'x' || name[1] == '-' || (name[1] == '0' && name.size() > 2)) return std::nullopt;
  std::int32_t number = 0;
  const auto [end, error] = std::from_chars(name.data() + 1, name.data() + name.size(), number);
  return error == std::errc() && end == name.data() + name.size() ? std::optional<std::int64_t>(number) : std::nullopt;
}

// Finds variables by their spelling. It is built at the first use, and all uses must have the same other names.
class NameIndex {
 public:
  Var find(const Names& names, std::string_view name) {  // or kNoVar
    if (const std::optional<std::int64_t> number = number_in(name)) return names.find_numbered(*number);
    for (auto other = static_cast<Var>(places_.size()); other < names.others.size(); ++other) {
      places_.emplace(names.others[other], other);
    }
    const auto found = places_.find(std::string(name));
    return found == places_.end() ? kNoVar : static_cast<Var>(names.numbers.size()) + found->second;
  }

 private:
  std::unordered_map<std::string, Var> places_;
};

}  // namespace ratchet
