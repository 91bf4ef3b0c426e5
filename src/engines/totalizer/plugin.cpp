#include "engines/plugin.hpp"
#include "engines/totalizer/totalizer_engine.hpp"

namespace ratchet::totalizer {
namespace {

class Plugin final : public EnginePlugin {
 public:
  void declare(ParameterTable& table, AllSettings& all) const override {
    auto& settings = all.of<Settings>();
    declare_share(table, settings.share, "totalizer", "linear search with the cost encoded as clauses");
    table.count(settings.most_clauses, "totalizer.clauses", 1.5e6, 0, 1e9, "most clauses for that");
  }

  void join_default_mode(AllSettings& all, WorkerRole role) const override {
    all.of<Settings>().share = SharesByRole{0.15, 0, 0.2}[role];
  }

  // More terms leave no room for counting them, and the weights must be those of a machine word.
  bool applies_to(const SharedModel& shared) const override {
    constexpr std::size_t kMostTerms = 250'000;
    const Objective& objective = shared.model().objective;
    return objective.terms.size() <= kMostTerms && objective.total_weight().fits_int64();
  }

  std::uint64_t bytes(const ModelSize& size) const override { return size.cdcl_bytes(); }

  EngineGroup group(const EngineContext& context) const override {
    const auto& settings = context.settings<Settings>();
    return EngineGroup::of_one<TotalizerEngine>({"totalizer", settings.share, true}, bytes(context.size),
                                                context.shared, context.settings<cdcl::Settings>(), settings,
                                                context.setup.seed);
  }
};

}  // namespace

std::unique_ptr<EnginePlugin> make_plugin() { return std::make_unique<Plugin>(); }

}  // namespace ratchet::totalizer
