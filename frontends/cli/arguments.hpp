#pragma once

#include <optional>
#include <ostream>
#include <span>
#include <string>

#include "formats/value_line.hpp"
#include "ratchet/options.hpp"
#include "tools/convert.hpp"

namespace ratchet::cli {

using Words = std::span<const char* const>;

enum class Verbosity { quiet, normal, verbose };

enum class Command { solve, explain, enumerate, pareto };

// A path that is empty was not given.
struct Arguments {
  Command command = Command::solve;
  std::string path;
  std::optional<input::Format> format;
  bool relaxed = false;
  std::string start_path;
  std::string solution_path;
  std::string json_path;
  std::string proof_path;
  bool json_to_standard_output = false;
  std::optional<formats::LineChoice> line_choice;
  std::optional<std::uint64_t> count;   // of solutions to enumerate
  std::vector<std::string> projection;  // lists of the variables in which those must differ
  Verbosity verbosity = Verbosity::normal;
  Options options;  // with the time limit from the start of the process
};

// Of `ratchet check` and `ratchet convert`.
struct ToolArguments {
  std::string path;
  std::optional<input::Format> format;
  bool relaxed = false;
  std::string answer_path = "-";
  std::optional<tools::Target> to;  // only to convert
};

bool names_tool(Words words);
const char* usage();

// These return nothing if the command line asked only for text, which went to `out`. They throw std::invalid_argument.
std::optional<Arguments> parse_arguments(Words words, std::ostream& out);
std::optional<ToolArguments> parse_tool_arguments(Words words, std::ostream& out);

}  // namespace ratchet::cli
