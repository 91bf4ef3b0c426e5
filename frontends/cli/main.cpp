#include <cstdlib>

#include "cli/program.hpp"

int main(int argc, char** argv) {
  ratchet::cli::Program program({argv, static_cast<std::size_t>(argc)});
  std::_Exit(program.run());
}
