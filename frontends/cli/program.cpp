#include "cli/program.hpp"

#include <csignal>

#include "cli/cgroup.hpp"
#include "cli/enumerate_command.hpp"
#include "cli/explain_command.hpp"
#include "cli/file_names.hpp"
#include "cli/pareto_command.hpp"
#include "cli/process_guards.hpp"
#include "formats/input/printable.hpp"
#include "tools/check.hpp"
#include "tools/convert.hpp"

namespace ratchet::cli {
namespace {

constexpr int kWrongAnswer = 2;

// A command line without a file, typed at a terminal.
struct UsageWanted : std::exception {};

}  // namespace

Program::Program(Words words) : words_(words) {
  for (const int number : {SIGPIPE, SIGXFSZ}) std::signal(number, SIG_IGN);  // reported like any other failed write
  if (names_tool(words)) {
    hold_stop_signals(false);
  } else {
    waiter_.emplace();
  }
}

bool Program::is_due() const {
  const std::chrono::duration<double> elapsed = Clock::now() - start_;
  return (waiter_ && waiter_->signalled()) || (time_limit_ && elapsed.count() >= *time_limit_);
}

std::optional<Arguments> Program::usable_arguments(const Cluster& cluster) {
  try {
    std::optional<Arguments> arguments = parse_arguments(words_, out_);
    if (!arguments) return std::nullopt;
    if (arguments->path.empty() && isatty(STDIN_FILENO) != 0) throw UsageWanted();
    time_limit_ = arguments->options.time_limit;
    if (!arguments->proof_path.empty() && cluster.size > 1)
      throw std::invalid_argument("--proof works with threads, but not with several ranks");
    if (arguments->options.repeatable && cluster.size > 1)
      throw std::invalid_argument("--repeatable works with threads, but not with several ranks");
    settle_file_names(*arguments);
    return arguments;
  } catch (const std::exception&) {
    if (const std::optional<std::string> name = report_named_by(words_)) Report::remove_stale(*name, patience_);
    throw;
  }
}

int Program::solve(const Cluster& cluster) {
  std::optional<Arguments> arguments = usable_arguments(cluster);
  if (!arguments) return EXIT_SUCCESS;
  silence_standard_output();
  answer_on_crash();
  Invocation& invocation = invocation_.emplace(std::move(*arguments), *waiter_, start_, patience_, out_, errors_);
  switch (invocation.arguments.command) {
    case Command::explain: return explain(invocation, solver_);
    case Command::pareto: return list_front(invocation, solver_);
    case Command::enumerate: return enumerate(invocation, enumerator_);
    default: return solve_command_.emplace(invocation).answer(cluster);
  }
}

int Program::use_tool() {
  const std::optional<ToolArguments> arguments = parse_tool_arguments(words_, out_);
  if (!arguments) return EXIT_SUCCESS;
  silence_standard_output();
  const formats::ReadOptions options{
      .format = arguments->format, .memory = usable_memory(), .relaxed = arguments->relaxed};
  if (arguments->to) {
    tools::convert(arguments->path, *arguments->to, options, out_);
    return EXIT_SUCCESS;
  }
  if (arguments->path == "-" && arguments->answer_path == "-") {
    throw std::invalid_argument("the instance and the answer cannot both come from standard input");
  }
  const bool holds = tools::check(arguments->path, arguments->answer_path, options, out_);
  return holds ? EXIT_SUCCESS : kWrongAnswer;
}

int Program::run(const Cluster& cluster) {
  try {
    const int exit_code = waiter_ ? solve(cluster) : use_tool();
    if (!out_.drain()) throw std::runtime_error("cannot write to standard output");
    return exit_code;
  } catch (const UsageWanted&) {
    errors_ << usage();
  } catch (const input::InputError& error) {
    errors_ << error.what() << '\n';
  } catch (const std::bad_alloc&) {
    errors_ << "ratchet: out of memory\n";
  } catch (const std::exception& error) {
    errors_ << "ratchet: " << input::printable(error.what()) << '\n';
  }
  errors_.drain();
  return EXIT_FAILURE;
}

}  // namespace ratchet::cli
