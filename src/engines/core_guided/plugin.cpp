#include "engines/plugin.hpp"
#include "engines/core_guided/core_engine.hpp"
#include "engines/core_guided/linear_engine.hpp"

namespace ratchet::core_guided {
namespace {

class Plugin final : public EnginePlugin {
 public:
  void declare(ParameterTable& table, AllSettings& all) const override {
    auto& settings = all.of<Settings>();
    declare_share(table, settings.core_share, "cores", "core-guided search");
    declare_share(table, settings.linear_share, "linear", "linear search");
    table.count(settings.clique_ticks, "cores.clique-ticks", 2e7, 0, 1e9,
                "work for finding groups of terms of which at most one is false; large models get more");
    table.flag(settings.bounded, "cores.bounded", false, "keep the bound on the cost as a row while looking for cores");
    table.flag(settings.cardinality, "cores.cardinality", true, "derive cores in which several terms are true");
    table.count(settings.stratum_ratio, "cores.stratum-ratio", 2, 1, 1e9,
                "greatest ratio of the weights that join together");
    table.count(settings.patience, "cores.patience", 2000, 1, 1e9, "conflicts without a core that end a round early");
    table.count(settings.probe_conflicts, "cores.probe-conflicts", 200, 1, 1e9,
                "conflicts for a try to shorten a core or to exhaust a counter");
    table.real(settings.probe_share, "cores.probe-share", 0.5, 0, 1, "greatest share of the work for such tries");
  }

  void join_default_mode(AllSettings& all, WorkerRole role) const override {
    all.of<Settings>().core_share = SharesByRole{0.07, 0, 0.1}[role];
    all.of<Settings>().linear_share = SharesByRole{0.13, 0, 0.2}[role];
  }

  std::uint64_t bytes(const ModelSize& size) const override { return size.cdcl_bytes(); }

  EngineGroup group(const EngineContext& context) const override {
    const auto& settings = context.settings<Settings>();
    const auto create = [context, &settings] {
      const auto prover =
          std::make_shared<Prover>(context.shared, context.settings<cdcl::Settings>(), context.setup.seed);
      return EngineGroup::Engines{std::make_shared<CoreEngine>(context.shared, prover, settings),
                                  std::make_shared<LinearEngine>(context.shared, prover)};
    };
    return {
        {{"cores", settings.core_share, true}, {"linear", settings.linear_share, true}}, bytes(context.size), create};
  }
};

}  // namespace

std::unique_ptr<EnginePlugin> make_plugin() { return std::make_unique<Plugin>(); }

}  // namespace ratchet::core_guided
