// How the race is set up for a worker. It runs in race.cpp.

#include <algorithm>

#include "search/local/flips/memory.hpp"
#include "search/local/flips/race.hpp"

namespace ratchet::local_search {
namespace {

std::uint64_t bytes_for(const Context& context, std::uint64_t searches) {
  const std::uint64_t views = searches > 1 && !context.shared.shared_model().soft_rows().empty() ? 2 : 1;
  return views * layout_bytes(context.size) / context.setup.threads + searches * search_bytes(context.size);
}

// How many searches it holds at a time. Half of the memory is left to the other strategies.
std::uint32_t room_for_searches(const Context& context) {
  const auto& settings = context.settings<Settings>();
  auto room = static_cast<std::uint32_t>(settings.raced.size());
  if (bytes_for(context, room) > std::min(std::uint64_t{settings.race.full_width_memory} << 20U, context.memory / 2))
    room = std::min(room, 2U);
  return bytes_for(context, room) > context.memory / 2 ? 1 : room;
}

RaceContext race_context_of(const Context& context) {
  RaceContext race{context.setup.assumed, {}, room_for_searches(context)};
  const PoolSettings& pool = context.settings<Settings>().pool;
  const SharedModel& model = context.shared.shared_model();
  const Var variables = model.model().variable_count;
  if (context.setup.workers == 1 || pool.size == 0) return race;
  race.pool.emplace(context.setup.in_lockstep ? *context.residents->get<SolutionPool>(variables, pool)
                                              : model.common<SolutionPool>(variables, pool),
                    pool);
  return race;
}

}  // namespace

void Race::declare(ParameterTable& table, AllSettings& all) {
  auto& settings = all.of<Settings>();
  local_search::declare(table, settings.pool);
  RaceSettings& race = settings.race;
  table.real(race.falloff, "race.falloff", 0.4, 0.01, 1, "time of a raced search, relative to the next better one");
  table.real(race.least_share, "race.least-share", 1, 0.01, 1,
             "part of its share that local search keeps while it stands still far behind another strategy");
  table.flag(race.renews, "race.renews", false, "replace a search that has stalled behind another by a new one");
  table.flag(race.follows, "race.follows", false, "wait for another strategy's solution, and start from it");
  table.flag(race.catches_up, "race.catches-up", false,
             "move the leading search to a far better solution of another strategy while it is still descending");
  table.count(race.catch_up_literals, "race.catch-up-literals", 1e6, 0, 4e9,
              "fewest literals of a model on which it does so; on a smaller one its own descent is soon over");
  table.count(race.warm_start, "race.warm-start", 0, 0, 1e9,
              "most ticks for which local search runs alone, and then no more; 0 lets it take turns");
  table.count(race.width, "race.width", 4, 1, 1000, "most searches raced, from the preset's first on");
  table.count(race.full_width_memory, "race.full-width-memory", 200, 0, 1e9,
              "MB above which only two searches are held at a time, as large ones need long to show their worth");
  local_search::declare(table, settings.search);
}

std::uint64_t Race::bytes(const Context& context) { return bytes_for(context, room_for_searches(context)); }

Race::Race(const Context& context)
    : Race(context.shared, context.settings<Settings>().raced, context.settings<Settings>().race, context.setup.seed,
           race_context_of(context)) {}

}  // namespace ratchet::local_search
