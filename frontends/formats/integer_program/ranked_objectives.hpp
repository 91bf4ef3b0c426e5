#pragma once

#include "formats/integer_program/program.hpp"

namespace ratchet::integer_program {

// One of the several objectives that Gurobi and CPLEX write, with the attributes that the file gives it.
struct RankedObjective {
  std::uint64_t line = 0;
  std::vector<Entry> entries{};
  std::optional<Decimal> priority{};
  std::optional<Decimal> weight{};
  std::optional<Decimal> absolute_tolerance{};
  std::optional<Decimal> relative_tolerance{};
};

// Makes them the program's objectives. Its goal must be set; a negative weight turns that round.
void set_objectives(std::vector<RankedObjective> objectives, Program& program, const input::Scanner& scanner);

}  // namespace ratchet::integer_program
