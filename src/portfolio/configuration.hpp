#pragma once

#include <string>
#include <vector>

#include "portfolio/presets.hpp"

namespace ratchet {

// Sets every parameter there is to its default, and binds the table to `settings`.
ParameterTable parameters_of(AllSettings& settings);

// A preset and the user's changes to it. Its functions throw std::invalid_argument with a message for the user if a
// name or a value is wrong.
struct Configuration {
  std::string preset = "auto";
  std::vector<std::string> overrides;  // "name=value", for every raced search

  bool operator==(const Configuration&) const = default;

  AllSettings resolve(const Traits& traits) const;

  // Leaves the table with the values of the first raced search. The settings must be those that it is bound to.
  void apply(const Traits& traits, const ParameterTable& table, AllSettings& settings) const;
};

}  // namespace ratchet
