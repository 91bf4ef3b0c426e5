#pragma once

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "formats/reading.hpp"
#include "helpers/problems.hpp"

namespace ratchet::testing {

// All that a user would learn of the file "test": its error, or else its warnings and its optimum, each on a line.
inline std::string outcome_of(const std::string& text, std::optional<input::Format> format = {}) {
  try {
    const input::Document document = formats::read("test", input::prepend(text), {format});
    std::string lines;
    for (const std::string& warning : document.warnings) lines.append("warning: ").append(warning).append("\n");
    const std::optional<Integer> cost = brute_force_optimum(document.instance.model);
    return lines + (cost ? document.instance.units.stated(*cost).to_string() : "UNSAT");
  } catch (const input::InputError& error) {
    return error.what();
  }
}

using Cases = std::vector<std::pair<std::string, std::string>>;

inline void expect_outcomes(const Cases& cases) {
  for (const auto& [text, outcome] : cases) EXPECT_EQ(outcome_of(text), outcome) << text;
}

inline void expect_outcomes_to_start(const Cases& cases) {
  for (const auto& [text, start] : cases) EXPECT_EQ(outcome_of(text).substr(0, start.size()), start) << text;
}

}  // namespace ratchet::testing
