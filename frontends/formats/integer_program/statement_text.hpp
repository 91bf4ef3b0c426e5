#pragma once

#include "formats/integer_program/program.hpp"

namespace ratchet::integer_program {

// As an LP file would say it, for what a file spreads over several lines.
std::string text_of(const Row& row, const Program& program);
std::string text_of(const std::string& sum, const Interval& sides);

}  // namespace ratchet::integer_program
