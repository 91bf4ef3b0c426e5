#include <cstdlib>
#include <iostream>

#include "cli/program.hpp"

int main(int argc, char** argv) {
  try {
    ratchet::cli::Program program({argv, static_cast<std::size_t>(argc)});
    std::_Exit(program.run());
  } catch (const std::exception& error) {
    std::cerr << "ratchet: " << error.what() << '\n';
  }
  return EXIT_FAILURE;
}
