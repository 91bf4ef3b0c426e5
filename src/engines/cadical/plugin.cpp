#include "engines/plugin.hpp"
#include "engines/cadical/cadical_engine.hpp"
#include "engines/cadical/settings.hpp"

namespace ratchet::cadical {
namespace {

class Plugin final : public EnginePlugin {
 public:
  void declare(ParameterTable& table, AllSettings& all) const override {
    auto& settings = all.of<Settings>();
    declare_share(table, settings.share, "cadical", "CaDiCaL, if the hard rows have small encodings as clauses");
  }

  void join_default_mode(AllSettings& all, WorkerRole role) const override {
    all.of<Settings>().share = SharesByRole{1.5, 0, 1.5}[role];
  }

  bool applies_to(const SharedModel& model) const override { return CadicalEngine::applies_to(model); }

  std::uint64_t bytes(const ModelSize& size) const override { return 2 * size.cdcl_bytes(); }

  EngineGroup group(const EngineContext& context) const override {
    return EngineGroup::of_one<CadicalEngine>({"cadical", context.settings<Settings>().share}, bytes(context.size),
                                              context.shared, context.setup.seed, context.stop);
  }
};

}  // namespace

std::unique_ptr<EnginePlugin> make_plugin() { return std::make_unique<Plugin>(); }

}  // namespace ratchet::cadical
