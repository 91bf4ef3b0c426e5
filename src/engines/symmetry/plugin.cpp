#include "engines/plugin.hpp"
#include "engines/symmetry/symmetry_engine.hpp"

namespace ratchet::symmetry {
namespace {

struct Settings {
  double share{};
  double least_log2_order{};
};

class Plugin final : public EnginePlugin {
 public:
  void declare(ParameterTable& table, AllSettings& all) const override {
    auto& settings = all.of<Settings>();
    declare_share(table, settings.share, "symmetry", "exact search with the symmetries broken");
    table.real(settings.least_log2_order, "symmetry.least-order", 10, 0, 1000,
               "binary logarithm of the smallest group that is worth that search");
  }

  void join_default_mode(AllSettings& all, WorkerRole role) const override {
    all.of<Settings>().share = SharesByRole{0.05, 0, 0.1}[role];
  }

  bool applies_to(const SharedModel& shared) const override {
    constexpr std::size_t kMostLiterals = 300'000;
    return shared.model().rows.literal_count() <= kMostLiterals && !shared.model().rows.any_wide();
  }

  std::uint64_t bytes(const ModelSize& size) const override { return size.model_bytes() + size.cdcl_bytes(); }

  EngineGroup group(const EngineContext& context) const override {
    const auto& settings = context.settings<Settings>();
    return EngineGroup::of_one<SymmetryEngine>({"symmetry", settings.share, true}, bytes(context.size), context.shared,
                                               settings.least_log2_order, context.settings<core_guided::Settings>(),
                                               context.settings<cdcl::Settings>(), context.setup.seed);
  }
};

}  // namespace

std::unique_ptr<EnginePlugin> make_plugin() { return std::make_unique<Plugin>(); }

}  // namespace ratchet::symmetry
