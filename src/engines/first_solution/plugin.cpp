#include "engines/plugin.hpp"
#include "engines/first_solution/first_solution_engine.hpp"
#include "engines/first_solution/settings.hpp"

namespace ratchet::first_solution {
namespace {

class Plugin final : public EnginePlugin {
 public:
  void declare(ParameterTable& table, AllSettings& all) const override {
    auto& settings = all.of<Settings>();
    declare_share(table, settings.share, "first", "conflict-driven search for a first solution");
  }

  void join_default_mode(AllSettings& all, WorkerRole role) const override {
    all.of<Settings>().share = SharesByRole{0.7, 0.7, 0.2}[role];
  }

  std::uint64_t bytes(const ModelSize& size) const override { return size.cdcl_bytes(); }

  EngineGroup group(const EngineContext& context) const override {
    return EngineGroup::of_one<FirstSolutionEngine>(
        {"first", context.settings<Settings>().share}, bytes(context.size), context.shared,
        without_cost_row(context.settings<cdcl::Settings>(), context.shared.model()), context.setup.seed);
  }
};

}  // namespace

std::unique_ptr<EnginePlugin> make_plugin() { return std::make_unique<Plugin>(); }

}  // namespace ratchet::first_solution
