#include "engines/plugin.hpp"
#include "engines/lp_relaxation/lp_engine.hpp"
#include "engines/mip/applicability.hpp"

namespace ratchet::lp_relaxation {
namespace {

struct Settings {
  double share{};
};

class Plugin final : public EnginePlugin {
 public:
  void declare(ParameterTable& table, AllSettings& all) const override {
    auto& settings = all.of<Settings>();
    declare_share(table, settings.share, "lp", "the linear relaxation and what it guides");
  }

  void join_default_mode(AllSettings& all, WorkerRole role) const override {
    all.of<Settings>().share = SharesByRole{0.2, 0.25, 0}[role];
  }

  bool applies_to(const SharedModel& model) const override { return mip::suits_relaxation(model); }

  std::uint64_t bytes(const ModelSize& size) const override { return size.cdcl_bytes() + size.lp_bytes(); }

  EngineGroup group(const EngineContext& context) const override {
    if constexpr (lp::kAvailable) {
      return EngineGroup::of_one<LpEngine>({"lp", context.settings<Settings>().share}, bytes(context.size),
                                           context.shared, context.settings<cdcl::Settings>(), context.setup.seed,
                                           context.stop);
    }
    return {};
  }
};

}  // namespace

std::unique_ptr<EnginePlugin> make_plugin() { return std::make_unique<Plugin>(); }

}  // namespace ratchet::lp_relaxation
