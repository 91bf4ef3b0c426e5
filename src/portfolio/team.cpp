#include "portfolio/team.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <cmath>
#include <future>
#include <system_error>
#include <thread>

#include "support/machine.hpp"

namespace ratchet {
namespace {

// Workers 1 and 2 assume the two values of one variable, 3 and 4 those of another, and so on.
std::vector<Lit> assumption_of(std::uint32_t worker, Var variable_count, std::uint32_t seed) {
  if (worker == 0 || variable_count == 0) return {};
  return {Lit(Random(mix(seed) + (worker - 1) / 2).below(variable_count), worker % 2 == 0)};
}

// No more than the memory has room for, with a local search or a solver each.
std::vector<Seat> make_seats(const Commons& commons, const SolveOptions& options) {
  const Footprint footprint(commons.model());
  const std::uint64_t bytes = options.memory_limit - std::min(options.memory_limit, footprint.model);
  const std::uint64_t least = 1 + std::max(footprint.solver, footprint.search + footprint.layout / 2);
  const auto count = static_cast<std::uint32_t>(std::clamp<std::uint64_t>(bytes / least, 1, options.threads));
  if (count < options.threads) options.log("the memory has room for " + std::to_string(count) + " threads");

  Traits traits = traits_of(commons.model(), commons.relaxers());
  traits.workers = count * options.cluster.size;
  std::vector<Seat> seats;
  for (std::uint32_t thread = 0; thread < count; ++thread) {
    traits.worker = options.cluster.rank + thread * options.cluster.size;
    seats.push_back({.worker = traits.worker,
                     .settings = options.configuration.resolve(traits),
                     .seed = options.seed + (std::uint64_t{traits.worker} << 32U),
                     .assumed = assumption_of(traits.worker, traits.variables, options.seed),
                     .neighbours = count,
                     .bytes = bytes / count});
  }
  if (!options.start.empty()) seats.front().start = seats.front().assumed = options.start;
  return seats;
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

void run_team(Exchange& exchange, const SolveOptions& options, const Judge& judge, const std::stop_token& stop) {
  std::vector<Seat> seats = make_seats(exchange.commons(), options);
  const PoolSettings& pool_settings = seats.front().settings.front().pool;
  Pool pool(exchange.commons().model().variable_count, pool_settings);
  const bool pooled = seats.size() * options.cluster.size > 1 && pool_settings.size > 0;
  for (Seat& seat : seats) seat.pool = pooled ? &pool : nullptr;

  std::stop_source done;
  const std::stop_callback pass_on(stop, [&] { done.request_stop(); });
  std::jthread courier;
  if (options.cluster.courier) {
    courier = std::jthread([&](const std::stop_token& over) {
      try {
        options.cluster.courier(exchange, over);
      } catch (const std::exception& error) {
        options.log(std::string("the other ranks are cut off: ") + error.what());
      }
    });
  }
  const auto work = [&](const Seat& seat) {
    give_way_if_crowded(seats.size());
    try {
      if (run_worker(exchange, seat, options, judge, done.get_token())) done.request_stop();
    } catch (...) {
      done.request_stop();
      throw;
    }
  };
  std::vector<std::future<void>> others;
  others.reserve(seats.size());
  try {
    for (const Seat& seat : std::span(seats).subspan(1)) {
      others.push_back(std::async(std::launch::async, work, std::cref(seat)));
    }
  } catch (const std::system_error&) {
    options.log("the system allows only " + std::to_string(others.size() + 1) + " threads");
  }
  work(seats.front());
  for (std::future<void>& other : others) other.get();
}

}  // namespace ratchet
