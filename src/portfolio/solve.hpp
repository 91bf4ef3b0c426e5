#pragma once

#include <functional>
#include <limits>
#include <optional>
#include <stop_token>
#include <string>

#include "portfolio/configuration.hpp"
#include "portfolio/exchange.hpp"
#include "portfolio/incumbent.hpp"
#include "portfolio/scheduler.hpp"

namespace ratchet {

// This process's place among those that solve one problem.
struct Cluster {
  std::uint32_t rank = 0;
  std::uint32_t size = 1;
  std::function<void(Exchange&, const std::stop_token&)> protocol{};  // gets a thread for as long as the workers run
};

// The functions are called from the workers' threads.
struct SolveOptions {
  Configuration configuration{};
  std::uint32_t seed = 1;
  std::uint32_t threads = 1;
  bool repeatable = false;  // with several threads too; not with several ranks
  std::uint64_t work_limit = std::numeric_limits<std::uint64_t>::max();    // in ticks, for each worker
  std::uint64_t memory_limit = std::numeric_limits<std::uint64_t>::max();  // in bytes
  std::optional<double> seconds{};                                         // until a stop will be requested, if known
  std::optional<Integer> target{};                                         // a cost that is good enough
  std::function<bool(const Integer& cost, const Integer& bound)> is_gap_closed{};  // far enough to stop
  std::vector<Lit> start{};                                                        // values to begin with
  Cluster cluster{};
  std::shared_ptr<proof::Log> proof{};  // whose formula must be the model's
  std::function<void(const Notice&)> notify = [](const Notice& /*notice*/) {};
  std::function<void(const EngineReport&)> report = [](const EngineReport& /*so_far*/) {};

  // A search of the model as it was given, for which the first worker pauses after each slice. It is told the ticks of
  // that worker so far.
  std::function<void(std::uint64_t ticks, Incumbent&)> companion{};

  bool is_good_enough(const Integer& cost, const Integer& bound) const {
    return cost <= bound || cost <= target || (is_gap_closed && is_gap_closed(cost, bound));
  }
  void log(std::string line) const { notify({Notice::Kind::progress, std::move(line)}); }
};

std::uint64_t horizon_of(const SolveOptions& options);  // about how many ticks there will be

// Presolves and searches until the answer is proved, a limit is reached or a stop is requested. Everything it finds
// goes to the incumbent, which must be of the same model. With one thread or `repeatable`, and without a stop request,
// equal options give equal results.
void solve(const Model& model, const SolveOptions& options, Incumbent& incumbent, const std::stop_token& stop);

}  // namespace ratchet
