#include "cli/arguments.hpp"

#include <CLI/CLI.hpp>
#include <charconv>
#include <iomanip>

namespace ratchet::cli {
namespace {

// CLI11's own conversions take octal and let negative numbers wrap round.
template <class Number>
Number parse_number(const std::string& text, const std::string& option, const std::string& expected) {
  Number number{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  bool good = error == std::errc() && end == text.data() + text.size();
  if constexpr (std::is_floating_point_v<Number>) good = good && number >= 0 && number <= 1e9;
  if (!good) throw std::invalid_argument(option + " takes " + expected + ", not '" + text + "'");
  return number;
}

void list_parameters(std::ostream& out) {
  Settings settings;
  const ParameterTable table = parameters_of(settings);
  for (const Parameter& parameter : table.parameters()) {
    out << parameter.name << '=' << parameter.initial << "  (" << parameter.range << ")\n    " << parameter.help
        << '\n';
  }
}

void add_limits(CLI::App& app, Arguments& arguments) {
  const auto add = [&](const char* name, const char* type, const char* help, auto store) {
    return app.add_option_function<std::string>(name, store, help)->type_name(type);
  };
  const auto store_seconds = [&](const std::string& text) {
    arguments.seconds = parse_number<double>(text, "the time limit", "seconds from 0 to 1e9");
  };
  CLI::Option* seconds = add("SECONDS", "", "The same as --time-limit", store_seconds);
  add("--time-limit", "S", "Answer within S seconds of wall time", store_seconds)->excludes(seconds);
  add("--work-limit", "TICKS", "Stop after this much work; repeatable", [&](const std::string& text) {
    arguments.options.work_limit = parse_number<std::uint64_t>(text, "--work-limit", "a whole number of ticks");
  });
  add("--target", "COST", "Stop at a solution this good", [&](const std::string& text) {
    arguments.options.target = Integer::parse(text);
    if (!arguments.options.target) throw std::invalid_argument("--target takes a whole number, not '" + text + "'");
  });
  add("--seed", "N", "Seed of the search (default 1)", [&](const std::string& text) {
    arguments.options.seed = parse_number<std::uint32_t>(text, "--seed", "a whole number from 0 to 4294967295");
  });
}

void add_settings(CLI::App& app, Arguments& arguments) {
  const auto store_format = [&](const std::string& name) {
    if (name != "auto") arguments.format = name == "opb" ? input::Format::opb : input::Format::wcnf;
  };
  app.add_option_function<std::string>("--format", store_format, "auto (default), wcnf, or opb for OPB and WBO")
      ->check(CLI::IsMember({"auto", "wcnf", "opb"}).description(""))
      ->type_name("NAME");
  Configuration& configuration = arguments.options.configuration;
  app.add_option("--preset", configuration.preset, CLI::detail::join(preset_names(), ", "))->type_name("NAME");
  app.add_option("--set", configuration.overrides, "Change one parameter of the preset")
      ->type_name("NAME=VALUE")
      ->allow_extra_args(false);
}

}  // namespace

std::optional<Arguments> parse_arguments(std::span<const char* const> words, std::ostream& out) {
  Arguments arguments;
  CLI::App app("Ratchet, an anytime optimiser for MaxSAT (WCNF) and pseudo-Boolean problems (OPB, WBO).", "ratchet");
  app.footer("Examples:\n  ratchet problem.opb.gz 60\n  xz -c problem.wcnf | ratchet --time-limit 10");
  app.add_option("FILE", arguments.path, "The instance, compressed or not; '-' or none is standard input")
      ->type_name("");
  add_limits(app, arguments);
  add_settings(app, arguments);
  const CLI::Option* list = app.add_flag("--list-options")->description("List the parameters for --set");
  CLI::Option* quiet = app.add_flag("-q,--quiet")->description("Print only the final answer");
  const CLI::Option* verbose =
      app.add_flag("-v,--verbose")->description("Also print progress and statistics")->excludes(quiet);
  app.set_version_flag("--version", "ratchet " RATCHET_VERSION);
  try {
    app.parse(static_cast<int>(words.size()), words.data());
  } catch (const CLI::Success& request) {
    app.exit(request, out);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    throw std::invalid_argument(error.what());
  }
  if (list->count() > 0) {
    list_parameters(out);
    return std::nullopt;
  }
  arguments.options.configuration.resolve({});  // finds a wrong name before a long file is read
  if (quiet->count() > 0) arguments.verbosity = Verbosity::quiet;
  if (verbose->count() > 0) arguments.verbosity = Verbosity::verbose;
  return arguments;
}

}  // namespace ratchet::cli
