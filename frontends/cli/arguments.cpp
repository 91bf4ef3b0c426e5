#include "cli/arguments.hpp"

#include <CLI/CLI.hpp>
#include <charconv>

#include "api/access.hpp"
#include "cli/cgroup.hpp"

namespace ratchet::cli {
namespace {

// Written out, because CLI11's own does not fit 24 lines of 80 columns.
constexpr const char* kUsage = R"(Usage: ratchet [options] [FILE|-] [SECONDS]    solve WCNF, OPB or WBO
       ratchet check INSTANCE [ANSWER]         judge any solver's answer
       ratchet convert INSTANCE --to opb|wcnf  write it to standard output
  --time-limit S      answer within S seconds of wall time, as SECONDS does
  --work-limit TICKS  stop after this much work; the answer repeats
  --target COST       stop at a solution this good
  --memory-limit MB   leave out the engines that would not fit
  --threads N|auto    the default is 1       --seed N   the default is 1
  --start FILE        begin from a solver's answer, even a partial one
  --solution FILE     keep the best solution there during the run
  --json FILE         write a report at the end
  --format NAME       auto, wcnf, or opb for OPB and WBO
  --preset NAME       auto, local, exact, hybrid-mip, bandmaxsat, bandmaxsat-c,
                      ls-pbo, dls-pbo, deepopt-v1, deepopt-v2, flipup, parls
  --set NAME=VALUE    change a parameter; --list-options lists them
  -q, --quiet         only the answer        -v, --verbose   statistics too
  -h, --help          this text              --version
Ctrl-C prints the best solution. 'man ratchet' has more. Examples:
  ratchet problem.opb.gz 60
  xz -c problem.wcnf | ratchet --time-limit 10 --threads auto
  ratchet problem.wcnf 5 | ratchet check problem.wcnf
)";

// CLI11's own conversions take octal and let negative numbers wrap round.
template <class Value>
Value parse_number(const std::string& text, const std::string& option, const std::string& expected, Value least = 0,
                   Value most = std::numeric_limits<Value>::max()) {
  Value value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error == std::errc() && end == text.data() + text.size() && value >= least && value <= most) return value;
  throw std::invalid_argument(option + " takes " + expected + ", not '" + text + "'");
}

void list_parameters(std::ostream& out) {
  Settings settings;
  const ParameterTable table = parameters_of(settings);
  for (const Parameter& parameter : table.parameters()) {
    out << parameter.name << '=' << parameter.initial << "  (" << parameter.range << ")\n    " << parameter.help
        << '\n';
  }
}

CLI::Option* add(CLI::App& app, const char* name, const std::function<void(const std::string&)>& store) {
  return app.add_option_function<std::string>(name, store);
}

CLI::Option* add_format(CLI::App& app, const char* name, std::optional<input::Format>& format, bool automatic) {
  return add(app, name, [=, &format](const std::string& text) {
    if (text == "opb" || text == "wcnf") {
      format = text == "opb" ? input::Format::opb : input::Format::wcnf;
    } else if (!automatic || text != "auto") {
      throw std::invalid_argument(name + std::string(automatic ? " takes auto, " : " takes ") + "wcnf or opb, not '" +
                                  text + "'");
    }
  });
}

CLI::Option* add_path(CLI::App& app, const char* name, std::string& path) {
  return add(app, name, [=, &path](const std::string& text) {
    if (text.empty()) throw std::invalid_argument(name + std::string(" is an empty name"));
    path = text;
  });
}

void add_limits(CLI::App& app, Options& options) {
  const auto store_seconds = [&](const std::string& text) {
    options.time_limit = parse_number<double>(text, "the time limit", "seconds from 0 to 1e9", 0, 1e9);
  };
  CLI::Option* seconds = add(app, "SECONDS", store_seconds);
  add(app, "--time-limit", store_seconds)->excludes(seconds);
  add(app, "--work-limit", [&](const std::string& text) {
    options.work_limit = parse_number<std::uint64_t>(text, "--work-limit", "a whole number of ticks");
  });
  add(app, "--memory-limit", [&](const std::string& text) {
    options.memory_limit = parse_number<std::uint32_t>(text, "--memory-limit", "a whole number of MB from 1 on", 1);
  });
  add(app, "--target", [&](const std::string& text) {
    if (!Integer::parse(text)) throw std::invalid_argument("--target takes a whole number, not '" + text + "'");
    options.target = Number(text);
  });
}

void add_settings(CLI::App& app, Options& options) {
  add(app, "--seed", [&](const std::string& text) {
    options.seed = parse_number<std::uint32_t>(text, "--seed", "a whole number from 0 to 4294967295");
  });
  add(app, "--threads", [&](const std::string& text) {
    options.threads = text == "auto" ? std::min(usable_cores(), kMostThreads)
                                     : parse_number(text, "--threads", "auto or 1 to 1024", 1U, kMostThreads);
  });
  app.add_option("--preset", options.preset);
  app.add_option("--set", options.settings)->allow_extra_args(false);
}

// Returns false if it only answered --help or --version.
bool parse(CLI::App& app, Words words, std::ostream& out) {
  app.set_version_flag("--version", "ratchet " RATCHET_VERSION);
  try {
    app.parse(static_cast<int>(words.size()), words.data());
    return true;
  } catch (const CLI::CallForHelp&) {
    out << kUsage;
  } catch (const CLI::Success& request) {
    app.exit(request, out);
  } catch (const CLI::ParseError& error) {
    throw std::invalid_argument(error.what());
  }
  return false;
}

}  // namespace

const char* usage() { return kUsage; }

bool names_tool(Words words) {
  return words.size() > 1 && (words[1] == std::string_view("check") || words[1] == std::string_view("convert"));
}

std::optional<Arguments> parse_arguments(Words words, std::ostream& out) {
  Arguments arguments;
  CLI::App app;
  add_path(app, "FILE", arguments.path);
  add_limits(app, arguments.options);
  add_settings(app, arguments.options);
  add_format(app, "--format", arguments.format, true);
  add_path(app, "--start", arguments.start_path);
  add_path(app, "--solution", arguments.solution_path);
  add_path(app, "--json", arguments.json_path);
  const CLI::Option* list = app.add_flag("--list-options");
  CLI::Option* quiet = app.add_flag("-q,--quiet");
  const CLI::Option* verbose = app.add_flag("-v,--verbose")->excludes(quiet);
  if (!parse(app, words, out)) return std::nullopt;
  if (list->count() > 0) {
    list_parameters(out);
    return std::nullopt;
  }
  solve_options_of(arguments.options);  // finds a wrong name before a long file is read
  if (quiet->count() > 0) arguments.verbosity = Verbosity::quiet;
  if (verbose->count() > 0) arguments.verbosity = Verbosity::verbose;
  return arguments;
}

std::optional<ToolArguments> parse_tool_arguments(Words words, std::ostream& out) {
  ToolArguments arguments;
  CLI::App app;
  add_path(app, "INSTANCE", arguments.path)->required();
  add_format(app, "--format", arguments.format, true);
  if (words[1] == std::string_view("check")) {
    add_path(app, "ANSWER", arguments.answer_path);
  } else {
    add_format(app, "--to", arguments.to, false)->required();
  }
  return parse(app, words.subspan(1), out) ? std::optional(arguments) : std::nullopt;
}

}  // namespace ratchet::cli
