#include "engines/plugin.hpp"
#include "engines/branch_and_cut/branch_and_cut_engine.hpp"

namespace ratchet::branch_and_cut {
namespace {

class Plugin final : public EnginePlugin {
 public:
  void declare(ParameterTable& table, AllSettings& all) const override {
    auto& settings = all.of<Settings>();
    declare_share(table, settings.share, "branch-and-cut", "exact branch and cut");
    table.flag(settings.gomory, "cuts.gomory", true, "Gomory's mixed-integer cuts");
    table.flag(settings.rounding, "cuts.rounding", true, "mixed-integer rounding of single rows, which gives covers");
    table.flag(settings.zero_half, "cuts.zero-half", true, "zero-half cuts");
    table.flag(settings.cliques, "cuts.cliques", true, "clique cuts");
    table.count(settings.cut_rounds, "cuts.rounds", 200, 0, 1e4, "most rounds of cuts at the root, after each restart");
    table.real(settings.tree_cut_share, "cuts.tree-share", 0.05, 0, 10,
               "work for cuts below the root, relative to the simplex method's");
    table.real(settings.root_cut_share, "cuts.root-share", 0.15, 0, 1, "share of the work for rounds that gain little");
    table.real(settings.strong_share, "branch-and-cut.strong-share", 0.1, 0, 10,
               "work for strong branching, relative to the simplex method's");
    table.flag(settings.fixing, "branch-and-cut.fixing", true, "fix variables by their reduced costs at every node");
  }

  void join_default_mode(AllSettings& all, WorkerRole role) const override {
    all.of<Settings>().share = SharesByRole{0.2, 0, 0.3}[role];
  }

  bool applies_to(const SharedModel& shared) const override {
    constexpr std::size_t kMostLiterals = 3'000'000;
    const Model& model = shared.model();
    return !model.rows.any_wide() && model.rows.literal_count() <= kMostLiterals &&
           ratio(model.objective.total_weight(), 1) < kLargestSum / 1024;
  }

  std::uint64_t bytes(const ModelSize& size) const override { return size.cdcl_bytes() + size.lp_bytes(); }

  EngineGroup group(const EngineContext& context) const override {
    const auto& settings = context.settings<Settings>();
    return EngineGroup::of_one<BranchAndCutEngine>({"branch-and-cut", settings.share, true}, bytes(context.size),
                                                   context.shared, settings, context.settings<cdcl::Settings>(),
                                                   context.setup.seed);
  }
};

}  // namespace

std::unique_ptr<EnginePlugin> make_plugin() { return std::make_unique<Plugin>(); }

}  // namespace ratchet::branch_and_cut
