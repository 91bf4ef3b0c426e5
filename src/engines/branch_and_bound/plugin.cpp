#include "engines/plugin.hpp"
#include "engines/branch_and_bound/branch_and_bound_engine.hpp"

namespace ratchet::branch_and_bound {
namespace {

class Plugin final : public EnginePlugin {
 public:
  void declare(ParameterTable& table, AllSettings& all) const override {
    auto& settings = all.of<Settings>();
    declare_share(table, settings.share, "branch-and-bound", "branch and bound by colouring or by local cores");
    table.real(settings.least_density, "branch-and-bound.least-density", 0.03, 0, 1,
               "it colours if this share of the pairs of terms cannot both be false");
  }

  void join_default_mode(AllSettings& all, WorkerRole role) const override {
    all.of<Settings>().share = SharesByRole{0.1, 0, 0.2}[role];
  }

  // Every node takes a pass over the terms.
  bool applies_to(const SharedModel& shared) const override {
    constexpr std::size_t kMostTerms = 5'000;
    constexpr std::size_t kMostLiterals = 1'000'000;
    const Model& model = shared.model();
    return model.objective.terms.size() <= kMostTerms && model.rows.literal_count() <= kMostLiterals &&
           ratio(model.objective.total_weight(), 1) * model.variable_count < kLargestSum;
  }

  std::uint64_t bytes(const ModelSize& size) const override { return size.cdcl_bytes(); }

  EngineGroup group(const EngineContext& context) const override {
    const auto& settings = context.settings<Settings>();
    return EngineGroup::of_one<BranchAndBoundEngine>({"branch-and-bound", settings.share, true}, bytes(context.size),
                                                     context.shared, settings, context.settings<cdcl::Settings>(),
                                                     context.setup.seed);
  }
};

}  // namespace

std::unique_ptr<EnginePlugin> make_plugin() { return std::make_unique<Plugin>(); }

}  // namespace ratchet::branch_and_bound
