#include "engines/plugin.hpp"
#include "engines/local_search/memory.hpp"
#include "engines/rungs/rung_engine.hpp"

namespace ratchet::rungs {
namespace {

struct Settings {
  double share{};
};

class Plugin final : public EnginePlugin {
 public:
  void declare(ParameterTable& table, AllSettings& all) const override {
    declare_share(table, all.of<Settings>().share, "rungs", "doing without one more colour, bin or the like");
  }

  void join_default_mode(AllSettings& all, WorkerRole role) const override {
    all.of<Settings>().share = SharesByRole{0.7, 1, 0.1}[role];
  }

  bool applies_to(const SharedModel& shared) const override {
    constexpr std::size_t kMostLiterals = 10'000'000;
    const Model& model = shared.model();
    return model.has_few_terms() && model.rows.literal_count() <= kMostLiterals && !model.rows.any_wide();
  }

  std::uint64_t bytes(const ModelSize& size) const override {
    return size.model_bytes() + local_search::layout_bytes(size) + 2 * local_search::search_bytes(size);
  }

  EngineGroup group(const EngineContext& context) const override {
    return EngineGroup::of_one<RungEngine>({"rungs", context.settings<Settings>().share}, bytes(context.size),
                                           context.shared, context.settings<local_search::Settings>(),
                                           context.setup.seed);
  }
};

}  // namespace

std::unique_ptr<EnginePlugin> make_plugin() { return std::make_unique<Plugin>(); }

}  // namespace ratchet::rungs
