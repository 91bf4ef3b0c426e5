#include <cmath>
#include <stdexcept>

#include "api/access.hpp"
#include "support/machine.hpp"

namespace ratchet {

SolveOptions solve_options_of(const Options& options) {
  if (options.threads < 1 || options.threads > kMostThreads) throw std::invalid_argument("threads must be 1 to 1024");
  if (options.time_limit && !(*options.time_limit >= 0))
    throw std::invalid_argument("the time limit must be 0 or more");
  if (options.gap && !(*options.gap >= 0 && std::isfinite(*options.gap)))
    throw std::invalid_argument("the gap must be 0 or more");
  if (options.absolute_gap && *options.absolute_gap < 0)
    throw std::invalid_argument("the absolute gap must be 0 or more");
  if (options.stall && !(*options.stall >= 0)) throw std::invalid_argument("the stall time must be 0 or more");
  if (options.memory_limit == 0U) throw std::invalid_argument("the memory limit must be 1 MB or more");
  if (!options.proof.empty() && !options.assumptions.empty())
    throw std::invalid_argument("a proof does not go with assumptions; add them as clauses");
  SolveOptions inner{.configuration = {options.preset, options.settings},
                     .seed = options.seed,
                     .threads = options.threads,
                     .repeatable = options.repeatable,
                     .memory_limit = physical_memory(),
                     .seconds = options.time_limit};
  if (options.work_limit) inner.work_limit = *options.work_limit;
  if (options.memory_limit) inner.memory_limit = std::min(*options.memory_limit, inner.memory_limit >> 20U) << 20U;
  inner.memory_limit =
      inner.memory_limit / 5 * 4;  // the rest is for what the solvers learn, and for estimates that err
  return inner;
}

}  // namespace ratchet
