#pragma once

#include <optional>
#include <ostream>
#include <span>
#include <string>

#include "input/format.hpp"
#include "portfolio/solve.hpp"

namespace ratchet::cli {

enum class Verbosity { quiet, normal, verbose };

struct Arguments {
  std::string path = "-";
  std::optional<input::Format> format;
  std::optional<double> seconds;
  Verbosity verbosity = Verbosity::normal;
  SolveOptions options;  // with the target as the file would state it
};

// Returns nothing if the command line asked only for text, which went to `out`. Throws std::invalid_argument.
std::optional<Arguments> parse_arguments(std::span<const char* const> words, std::ostream& out);

}  // namespace ratchet::cli
