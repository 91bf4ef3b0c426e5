#include <csignal>
#include <cstdlib>
#include <iostream>

#include "cli/guards.hpp"
#include "cli/run.hpp"
#include "input/scanner.hpp"

int main(int argc, char** argv) {
  using namespace ratchet;
  const cli::Clock::time_point start = cli::Clock::now();
  std::signal(SIGPIPE, SIG_IGN);  // a closed pipe is reported like any other failed write
  std::optional<cli::Alarm> alarm;
  std::unique_ptr<std::ostream> out;
  std::optional<cli::Run> run;
  int exit_code = EXIT_FAILURE;
  try {
    alarm.emplace();
    auto arguments = cli::parse_arguments({argv, static_cast<std::size_t>(argc)}, std::cout);
    if (!arguments) return EXIT_SUCCESS;
    out = cli::reserve_standard_output();
    cli::answer_on_crash();
    exit_code = run.emplace(std::move(*arguments), *alarm, start, *out).answer();
  } catch (const input::InputError& error) {
    std::cerr << error.what() << '\n';
  } catch (const std::bad_alloc&) {
    std::cerr << "ratchet: out of memory\n";
  } catch (const std::exception& error) {
    std::cerr << "ratchet: " << error.what() << '\n';
  }
  std::_Exit(exit_code);  // the worker may be blocked on its input, and nothing is left to save
}
