#include "engines/plugin.hpp"
#include "engines/polishing/polishing_engine.hpp"

namespace ratchet::polishing {
namespace {

class Plugin final : public EnginePlugin {
 public:
  void declare(ParameterTable& table, AllSettings& all) const override {
    auto& settings = all.of<Settings>();
    declare_share(table, settings.share, "polish", "polishing");
    table.count(settings.conflicts, "polish.conflicts", 500, 1, 1e9,
                "most conflicts for making one objective literal false");
  }

  void join_default_mode(AllSettings& all, WorkerRole role) const override {
    all.of<Settings>().share = SharesByRole{0.15, 0, 0.2}[role];
  }

  std::uint64_t bytes(const ModelSize& size) const override { return size.cdcl_bytes(); }

  EngineGroup group(const EngineContext& context) const override {
    cdcl::Settings solver = without_cost_row(context.settings<cdcl::Settings>(), context.shared.model());
    // Short calls build on the order of the variables that the last ones left.
    if (solver.mode == cdcl::Mode::alternate) solver.mode = cdcl::Mode::stable;
    return EngineGroup::of_one<PolishingEngine>({"polish", context.settings<Settings>().share}, bytes(context.size),
                                                context.shared, solver, context.settings<Settings>(),
                                                context.setup.seed);
  }
};

}  // namespace

std::unique_ptr<EnginePlugin> make_plugin() { return std::make_unique<Plugin>(); }

}  // namespace ratchet::polishing
