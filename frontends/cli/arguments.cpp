#include "cli/arguments.hpp"

#include <CLI/CLI.hpp>
#include <charconv>

#include "api/access.hpp"
#include "cli/cgroup.hpp"

namespace ratchet::cli {
namespace {

// Written out, because CLI11's own does not fit 24 lines of 80 columns.
constexpr const char* kUsage = R"(Usage: ratchet [options] [FILE|-] [SECONDS]    solve WCNF, OPB, WBO, LP or MPS
       ratchet check|convert|explain|enumerate|pareto ...    see their --help
  --time-limit S      answer within S seconds of wall time, as SECONDS does
  --work-limit TICKS  stop after this much work; the answer repeats
  --target COST, --gap FRACTION, --absolute-gap COST   stop once this close
  --stall S           stop after S seconds without a better solution
  --memory-limit MB   leave out the strategies that would not fit
  --threads N|auto    the default is 1; with --repeatable their answer repeats
  --lexicographic     several objectives, in order     --seed N   default 1
  --start FILE        begin from a solver's answer, even a partial one
  --solution FILE     keep the best solution there during the run
  --json FILE         write a report         --proof FILE   for VeriPB
  --v-line FORM       bits, as in 'v 011', or literals, as in 'v -1 2 3'
  --format NAME       auto, wcnf, wecnf, opb (also for WBO), lp or mps
  --relaxed           read a file as it stands, even if it looks cut short
  --preset NAME       auto, local, exact, hybrid-mip, bandmaxsat, bandmaxsat-c,
                      ls-pbo, dls-pbo, deepopt-v1, deepopt-v2, flipup, parls
  --set NAME=VALUE    change a parameter; --list-options lists them
  -q, --quiet  only the answer   -v, --verbose  statistics   --help   --version
Ctrl-C prints the best solution. 'man ratchet' has more. Examples:
  ratchet problem.opb.gz 60
  xz -c problem.wcnf | ratchet --time-limit 10 --threads auto
  ratchet problem.wcnf 5 | ratchet check problem.wcnf
)";

constexpr const char* kCheckUsage = R"(Usage: ratchet check INSTANCE [ANSWER] [options]
Judges any solver's answer, from ANSWER or standard input, by the statements of
INSTANCE. It lists each that is violated, by its line, and then a verdict.
  --format NAME       auto, wcnf, wecnf, opb (also for WBO), lp or mps
  --relaxed           read a file as it stands, even if it looks cut short
The exit code is 0 if the answer holds, 2 if it is wrong, and 1 for bad input.
Example:
  ratchet problem.wcnf 5 | ratchet check problem.wcnf
)";

constexpr const char* kConvertUsage = R"(Usage: ratchet convert INSTANCE --to opb|wcnf|old-wcnf [options]
Writes INSTANCE to standard output. Comments say how names and costs change.
  --to opb            the linear OPB of the PB Competition
  --to wcnf           the WCNF of 2022; rows are encoded as clauses
  --to old-wcnf       the same with a 'p wcnf' line and a top weight
  --format NAME       auto, wcnf, wecnf, opb (also for WBO), lp or mps
  --relaxed           read a file as it stands, even if it looks cut short
Example:
  ratchet convert model.lp --to wcnf > model.wcnf
)";

constexpr const char* kExplainUsage = R"(Usage: ratchet explain INSTANCE [SECONDS] [options]
Prints a minimal set of hard constraints that cannot hold together, each as
'name:line: statement'. Stopped early, it prints the smallest set so far.
It takes these options of 'ratchet --help': --time-limit, --work-limit,
--memory-limit, --threads, --seed, --format, --relaxed, --preset, --set and -q.
Example:
  ratchet explain model.lp
)";

constexpr const char* kEnumerateUsage = R"(Usage: ratchet enumerate INSTANCE [SECONDS] [--count K] [options]
Prints an o line and a v line for each optimal solution, as it is found.
  --count K           the K best solutions instead, in order of cost
  --project NAMES     solutions must differ in these variables, as in 1,2,5-9
                      or open,shift*; it may be repeated
It takes these options of 'ratchet --help': --time-limit, --work-limit,
--memory-limit, --threads, --seed, --format, --relaxed, --preset, --set,
--v-line and -q.
Example:
  ratchet enumerate problem.wcnf --count 10
)";

constexpr const char* kParetoUsage = R"(Usage: ratchet pareto INSTANCE [SECONDS] [options]
Prints an o line and a v line for each point of the Pareto front, as it is
proved. Stopped early, it goes on with those that are not, after a c line.
It takes these options of 'ratchet --help': --time-limit, --work-limit,
--memory-limit, --threads, --seed, --format, --relaxed, --preset, --set,
--v-line and -q.
Example:
  ratchet pareto problem.mcnf 60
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

// A preset's values may depend on the instance, so they are given for the commonest kind.
void list_parameters(const Options& options, std::ostream& out) {
  AllSettings settings;
  const ParameterTable table = parameters_of(settings);
  Configuration{options.preset, options.settings}.apply({.variables = 10'000, .weighted = true, .has_hard = true},
                                                        table, settings);
  for (const Parameter& parameter : table.parameters()) {
    out << parameter.name << '=' << parameter.value() << "  (" << parameter.range << ")\n    " << parameter.help
        << '\n';
  }
}

CLI::Option* add(CLI::App& app, const char* name, const std::function<void(const std::string&)>& store) {
  return app.add_option_function<std::string>(name, store);
}

template <class Value>
CLI::Option* add_choice(CLI::App& app, const char* name, std::optional<Value>& value,
                        const std::vector<std::pair<std::string, std::optional<Value>>>& choices) {
  return add(app, name, [=, &value](const std::string& text) {
    std::string words;
    for (const auto& [word, meaning] : choices) {
      if (word == text) {
        value = meaning;
        return;
      }
      if (!words.empty()) words += word == choices.back().first ? " or " : ", ";
      words += word;
    }
    throw std::invalid_argument(name + std::string(" takes ") + words + ", not '" + text + "'");
  });
}

void add_reading(CLI::App& app, std::optional<input::Format>& format, bool& relaxed) {
  using enum input::Format;
  add_choice(app, "--format", format,
             {{"auto", std::nullopt}, {"wcnf", wcnf}, {"wecnf", wecnf}, {"opb", opb}, {"lp", lp}, {"mps", mps}});
  app.add_flag("--relaxed", relaxed);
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
}

void add_cost(CLI::App& app, const char* name, std::optional<Number>& cost) {
  add(app, name, [=, &cost](const std::string& text) {
    if (!Decimal::parse(text)) throw std::invalid_argument(name + std::string(" takes a number, not '") + text + "'");
    cost = Number::decimal(text);
  });
}

void add_solve_options(CLI::App& app, Arguments& arguments) {
  Options& options = arguments.options;
  add_cost(app, "--target", options.target);
  add_cost(app, "--absolute-gap", options.absolute_gap);
  add(app, "--gap",
      [&](const std::string& text) { options.gap = parse_number<double>(text, "--gap", "a fraction such as 0.01"); });
  add(app, "--stall", [&](const std::string& text) {
    options.stall = parse_number<double>(text, "--stall", "seconds from 0 to 1e9", 0, 1e9);
  });
  app.add_flag("--lexicographic", options.lexicographic);
  add_path(app, "--start", arguments.start_path);
  add_path(app, "--solution", arguments.solution_path);
  add_path(app, "--json", arguments.json_path);
  add_path(app, "--proof", arguments.proof_path);
}

Command command_of(Words words) {
  const std::string_view word = words.size() > 1 ? words[1] : "";
  if (word == "explain") return Command::explain;
  if (word == "pareto") return Command::pareto;
  return word == "enumerate" ? Command::enumerate : Command::solve;
}

void add_settings(CLI::App& app, Options& options) {
  add(app, "--seed", [&](const std::string& text) {
    options.seed = parse_number<std::uint32_t>(text, "--seed", "a whole number from 0 to 4294967295");
  });
  add(app, "--threads", [&](const std::string& text) {
    options.threads = text == "auto" ? std::min(usable_cores(), kMostThreads)
                                     : parse_number(text, "--threads", "auto or 1 to 1024", 1U, kMostThreads);
  });
  app.add_flag("--repeatable", options.repeatable);
  app.add_option("--preset", options.preset);
  app.add_option("--set", options.settings)->allow_extra_args(false);
}

// The value of an unknown option is taken for a file or a time limit, and the error about that would mislead.
void refuse_unknown_option(const CLI::App& app) {
  constexpr std::size_t kTellingLength = 5;
  for (const std::string& word : app.remaining()) {
    if (word.size() < 2 || word.front() != '-' || word == "--") continue;
    const std::string unknown = word.substr(0, word.find('='));
    std::string message = "unknown option '" + unknown + "'; ";
    for (const CLI::Option* option : app.get_options()) {
      if (unknown.size() >= kTellingLength && option->get_name().starts_with(unknown.substr(0, kTellingLength))) {
        message.append("did you mean ").append(option->get_name()).append("? ");
        break;
      }
    }
    throw std::invalid_argument(message + "--help lists the options");
  }
}

// CLI11 would take the next word for the value, and after "--json=$UNSET" that is the instance.
void refuse_empty_values(Words words) {
  for (const std::string_view word : words.subspan(1)) {
    if (word == "--") return;
    if (word.starts_with("--") && word.find('=') == word.size() - 1) {
      throw std::invalid_argument(std::string(word).append(" has no value after the '='"));
    }
  }
}

// Returns false if it only answered --help or --version.
bool parse(CLI::App& app, Words words, const char* usage, std::ostream& out) {
  refuse_empty_values(words);
  app.set_version_flag("--version", "ratchet " RATCHET_VERSION);
  try {
    app.parse(static_cast<int>(words.size()), words.data());
    return true;
  } catch (const CLI::CallForHelp&) {
    out << usage;
  } catch (const CLI::Success& request) {
    app.exit(request, out);
  } catch (const std::exception& error) {
    refuse_unknown_option(app);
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
  const Command command = arguments.command = command_of(words);
  const bool solves = command == Command::solve;
  add_path(app, solves ? "FILE" : "INSTANCE", arguments.path)->required(!solves);
  add_limits(app, arguments.options);
  add_settings(app, arguments.options);
  add_reading(app, arguments.format, arguments.relaxed);
  if (command != Command::explain) {
    add_choice(app, "--v-line", arguments.line_choice,
               {{"bits", formats::LineChoice::bits}, {"literals", formats::LineChoice::literals}});
  }
  if (solves) add_solve_options(app, arguments);
  if (command == Command::enumerate) {
    add(app, "--count", [&](const std::string& text) {
      arguments.count = parse_number<std::uint64_t>(text, "--count", "a whole number from 1 on", 1);
    });
    app.add_option("--project", arguments.projection)->allow_extra_args(false);
  }
  const CLI::Option* list = app.add_flag("--list-options");
  CLI::Option* quiet = app.add_flag("-q,--quiet");
  const CLI::Option* verbose = app.add_flag("-v,--verbose")->excludes(quiet);
  const char* const help =
      std::array{kUsage, kExplainUsage, kEnumerateUsage, kParetoUsage}.at(static_cast<std::size_t>(command));
  if (!parse(app, words.subspan(solves ? 0 : 1), help, out)) return std::nullopt;
  if (list->count() > 0) {
    list_parameters(arguments.options, out);
    return std::nullopt;
  }
  solve_options_of(arguments.options).configuration.resolve({});  // finds a wrong name before a long file is read
  if (quiet->count() > 0) arguments.verbosity = Verbosity::quiet;
  if (verbose->count() > 0) arguments.verbosity = Verbosity::verbose;
  return arguments;
}

std::optional<ToolArguments> parse_tool_arguments(Words words, std::ostream& out) {
  ToolArguments arguments;
  CLI::App app;
  add_path(app, "INSTANCE", arguments.path)->required();
  add_reading(app, arguments.format, arguments.relaxed);
  const bool checks = words[1] == std::string_view("check");
  if (checks) {
    add_path(app, "ANSWER", arguments.answer_path);
  } else {
    using enum tools::Target;
    add_choice(app, "--to", arguments.to, {{"opb", opb}, {"wcnf", wcnf}, {"old-wcnf", old_wcnf}})->required();
  }
  return parse(app, words.subspan(1), checks ? kCheckUsage : kConvertUsage, out) ? std::optional(arguments)
                                                                                 : std::nullopt;
}

}  // namespace ratchet::cli
