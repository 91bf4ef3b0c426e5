#pragma once

#include <functional>
#include <limits>
#include <optional>
#include <stop_token>
#include <string>

#include "portfolio/configuration.hpp"
#include "portfolio/incumbent.hpp"

namespace ratchet {

struct SolveOptions {
  Configuration configuration;
  std::uint32_t seed = 1;
  std::uint64_t work_limit = std::numeric_limits<std::uint64_t>::max();  // in ticks
  std::optional<double> seconds{};                                       // until a stop will be requested, if known
  std::optional<Integer> target;                                         // a cost that is good enough
  std::function<void(const std::string&)> log = [](const std::string& /*line*/) {};
};

// Presolves and searches until the answer is proved, a limit is reached or a stop is requested. Everything it finds
// goes to the incumbent, which must be of the same model. Without a stop request, equal options give equal results.
void solve(const Model& model, const SolveOptions& options, Incumbent& incumbent, const std::stop_token& stop);

}  // namespace ratchet
