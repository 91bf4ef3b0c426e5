#include <cstdlib>
#include <iostream>
#include <sstream>

#include "cli/guards.hpp"
#include "cli/program.hpp"
#include "mpi/follower.hpp"
#include "mpi/tree_post.hpp"

namespace ratchet::mpi {
namespace {

// What is wrong with the command line is for rank 0 to say, and it then sends no model.
SolveOptions follower_options(cli::Words words, const TreePost& post) {
  SolveOptions options;
  try {
    std::ostringstream unheard;
    if (const std::optional<cli::Arguments> arguments = cli::parse_arguments(words, unheard)) {
      options = solve_options_of(arguments->options);
    }
  } catch (const std::invalid_argument&) {
    options = {};
  }
  options.cluster = {post.rank(), post.size()};
  return options;
}

[[noreturn]] void take_part(cli::Words words) {
  cli::Program program(words);
  TreePost post;
  if (!post.allows_threads()) throw std::runtime_error("this MPI library does not allow threads");
  Courier courier(post);
  Follower follower;
  int exit_code = EXIT_SUCCESS;
  if (post.rank() == 0) {
    const auto serve = [&](Exchange& exchange, const std::stop_token& stop) { courier.serve(exchange, stop); };
    exit_code = program.run({0, post.size(), serve});
  } else {
    cli::reserve_standard_output();
    follower.follow(courier, follower_options(words, post));
  }
  courier.take_leave();
  TreePost::end();
  std::_Exit(exit_code);
}

}  // namespace
}  // namespace ratchet::mpi

int main(int argc, char** argv) {
  try {
    ratchet::mpi::take_part({argv, static_cast<std::size_t>(argc)});
  } catch (const std::exception& error) {
    std::cerr << "ratchet: " << error.what() << '\n';
  }
  return EXIT_FAILURE;
}
