#pragma once

#include <stop_token>
#include <vector>

#include "portfolio/incumbent.hpp"
#include "support/parameters.hpp"
#include "support/random.hpp"

namespace ratchet {

struct SweepSettings {
  bool enabled{};
  std::uint32_t literals{};
  std::uint32_t start_variables{};
  bool operator==(const SweepSettings&) const = default;
};
void declare(ParameterTable& table, SweepSettings& sweep);

// On a huge model, presolve and the set-up of any engine take as long as dozens of passes over the rows. This gives the
// incumbent what such passes can find, and returns the true literals of the best of it, if there is any.
std::vector<Lit> open_by_sweeps(const Model& model, Incumbent& incumbent, Random& random, const std::stop_token& stop);

// The true literals of a solution near the given ones, or nothing. Presolve may have cut off the very solution.
std::vector<Lit> mended(const Model& model, std::span<const Lit> literals, Random& random, const std::stop_token& stop);

}  // namespace ratchet
