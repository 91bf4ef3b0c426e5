#include "engines/plugin.hpp"
#include "engines/local_search/local_search_engine.hpp"
#include "engines/local_search/memory.hpp"

namespace ratchet::local_search {
namespace {

void declare_race(ParameterTable& table, RaceSettings& race) {
  table.real(race.falloff, "race.falloff", 0.4, 0.01, 1, "time of a raced search, relative to the next better one");
  table.real(race.least_share, "race.least-share", 1, 0.01, 1,
             "what is left of its share while local search stands still far behind another engine");
  table.flag(race.renews, "race.renews", false, "replace a search that has stalled behind another by a new one");
  table.flag(race.follows, "race.follows", false, "wait for another engine's solution, and start from it");
  table.count(race.warm_start, "race.warm-start", 0, 0, 1e9,
              "most ticks for which local search runs alone, and then no more; 0 lets it take turns");
  table.count(race.width, "race.width", 4, 1, 1000, "most searches raced, from the preset's first on");
}

class Plugin final : public EnginePlugin {
 public:
  void declare(ParameterTable& table, AllSettings& all) const override {
    auto& settings = all.of<Settings>();
    table.real(settings.share, "share.local", 1, 0, 1000, "share of the ticks for local search");
    local_search::declare(table, settings.pool);
    declare_race(table, settings.race);
    local_search::declare(table, settings.search);
  }

  void join_default_mode(AllSettings& all, WorkerRole role) const override {
    auto& settings = all.of<Settings>();
    settings.share = SharesByRole{1, 1, 0.4}[role];
    settings.race.falloff = 0.3;
    settings.race.renews = true;
    settings.race.least_share = 0.25;
    if (role == WorkerRole::proving) settings.pool.idle_steps = 300'000;
  }

  std::uint64_t bytes(const ModelSize& size) const override { return layout_bytes(size) + search_bytes(size); }

  EngineGroup group(const EngineContext& context) const override {
    const auto& settings = context.settings<Settings>();
    const SharedModel& model = context.shared.shared_model();
    const auto bytes_for = [&](std::uint64_t searches) {
      const std::uint64_t views = searches > 1 && !model.soft_rows().empty() ? 2 : 1;
      return views * layout_bytes(context.size) / context.setup.threads + searches * search_bytes(context.size);
    };
    std::vector<SearchSettings> raced = settings.raced;
    RaceContext race{context.setup.assumed, {}, static_cast<std::uint32_t>(raced.size())};
    if (context.setup.workers > 1 && settings.pool.size > 0) {
      race.pool.emplace(model.common<SolutionPool>(model.model().variable_count, settings.pool), settings.pool);
    }
    const auto [limit, soft_limit] = context.memory;
    if (bytes_for(race.room) > std::min(soft_limit, limit / 2)) race.room = std::min(race.room, 2U);
    if (bytes_for(race.room) > limit / 2) raced.resize(race.room = 1);
    double share = settings.share;
    if (settings.race.warm_start > 0 && share > 0) share = EngineGroup::kAlone;
    return EngineGroup::of_one<LocalSearchEngine>({"local", share}, bytes_for(race.room), context.shared, raced,
                                                  settings.race, context.setup.seed, race);
  }
};

}  // namespace

std::unique_ptr<EnginePlugin> make_plugin() { return std::make_unique<Plugin>(); }

}  // namespace ratchet::local_search
