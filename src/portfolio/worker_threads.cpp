#include "portfolio/worker_threads.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <cmath>
#include <future>
#include <system_error>
#include <thread>

#include "search/local/flips/memory.hpp"
#include "support/machine.hpp"
#include "support/random.hpp"

namespace ratchet {
namespace {

// Workers 1 and 2 assume the two values of one variable, 3 and 4 those of another, and so on.
std::vector<Lit> assumption_of(std::uint32_t worker, Var variable_count, std::uint32_t seed) {
  if (worker == 0 || variable_count == 0) return {};
  return {Lit(Random(mix(seed) + (worker - 1) / 2).below(variable_count), worker % 2 == 0)};
}

// No more than the memory has room for, with a local search or a solver each.
std::uint32_t count_threads(const ModelSize& size, std::uint64_t bytes, const SolveOptions& options) {
  const std::uint64_t least =
      1 + std::max(size.cdcl_bytes(), local_search::search_bytes(size) + local_search::layout_bytes(size) / 2);
  const auto count = static_cast<std::uint32_t>(std::clamp<std::uint64_t>(bytes / least, 1, options.threads));
  if (count < options.threads) options.log("the memory has room for " + std::to_string(count) + " threads");
  return count;
}

std::vector<WorkerSetup> make_setups(const SharedModel& model, std::uint32_t threads, const SolveOptions& options) {
  Traits traits = traits_of(model.model(), model.relaxers());
  traits.workers = threads * options.cluster.size;
  std::vector<WorkerSetup> setups;
  for (std::uint32_t thread = 0; thread < threads; ++thread) {
    traits.worker = options.cluster.rank + thread * options.cluster.size;
    setups.push_back({.worker = traits.worker,
                      .workers = traits.workers,
                      .threads = threads,
                      .in_lockstep = options.repeatable && threads > 1,
                      .seed = options.seed + (std::uint64_t{traits.worker} << 32U),
                      .settings = options.configuration.resolve(traits),
                      .assumed = assumption_of(traits.worker, traits.variables, options.seed)});
  }
  if (!options.start.empty()) setups.front().start = setups.front().assumed = options.start;
  return setups;
}

// With more threads than cores, whoever gives the answer must not queue behind the workers. Together they keep the
// weight of one thread for each core, or other processes would starve them.
void give_way_if_crowded(std::size_t threads) {
  constexpr double kWeightPerNiceLevel = 1.25;
  const double crowding = static_cast<double>(threads) / allowed_cores();
  if (crowding <= 1) return;
  const auto levels = static_cast<int>(std::ceil(std::log(crowding) / std::log(kWeightPerNiceLevel)));
  const auto thread = static_cast<id_t>(gettid());
  setpriority(PRIO_PROCESS, thread, getpriority(PRIO_PROCESS, thread) + levels);
}

}  // namespace

void run_workers(Exchange& exchange, const SolveOptions& options, const SolutionCheck& check,
                 const std::stop_token& stop) {
  const ModelSize size(exchange.shared_model().model());
  const std::uint64_t bytes = options.memory_limit - std::min(options.memory_limit, size.model_bytes());
  const std::vector<WorkerSetup> setups =
      make_setups(exchange.shared_model(), count_threads(size, bytes, options), options);

  std::stop_source done;
  const std::stop_callback pass_on(stop, [&] { done.request_stop(); });
  std::jthread protocol;
  if (options.cluster.protocol) {
    protocol = std::jthread([&](const std::stop_token& over) {
      try {
        options.cluster.protocol(exchange, over);
      } catch (const std::exception& error) {
        options.log(std::string("the other ranks are cut off: ") + error.what());
      }
    });
  }
  std::optional<Lockstep> lockstep;
  if (setups.front().in_lockstep)
    lockstep.emplace(setups.size(), setups.front().settings.of<SharingSettings>().round_ticks);
  const auto work = [&](const WorkerSetup& setup) {
    give_way_if_crowded(setups.size());
    try {
      const bool over = run_worker(exchange, setup, bytes / setups.size(), options, check,
                                   lockstep ? &*lockstep : nullptr, done.get_token());
      if (lockstep) lockstep->leave(setup.worker, over);
      if (over) done.request_stop();
    } catch (...) {
      done.request_stop();
      throw;
    }
  };
  std::vector<std::future<void>> others;
  others.reserve(setups.size());
  try {
    for (const WorkerSetup& setup : std::span(setups).subspan(1)) {
      others.push_back(std::async(std::launch::async, work, std::cref(setup)));
    }
  } catch (const std::system_error&) {
    options.log("the system allows only " + std::to_string(others.size() + 1) + " threads");
    for (std::size_t absent = others.size() + 1; lockstep && absent < setups.size(); ++absent)
      lockstep->leave(absent, false);
  }
  work(setups.front());
  for (std::future<void>& other : others) other.get();
  exchange.with_cubes([&](const CubeDesk& desk) {
    if (desk.tree() && desk.tree()->refuted_cubes() > 0)
      options.log(std::to_string(desk.tree()->refuted_cubes()) + " cubes were refuted");
  });
}

}  // namespace ratchet
