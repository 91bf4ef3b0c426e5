#include "engines/plugin.hpp"
#include "engines/cbc/cbc_engine.hpp"
#include "engines/cbc/settings.hpp"
#include "lp/linear_program.hpp"

namespace ratchet::cbc {
namespace {

class Plugin final : public EnginePlugin {
 public:
  void declare(ParameterTable& table, AllSettings& all) const override {
    auto& settings = all.of<Settings>();
    table.real(settings.first_share, "mip.first-share", 0, 0, 1, "share of the limit for which CBC first runs alone");
    table.alias("schedule.mip-opening");
  }

  bool applies_to(const SharedModel& /*model*/) const override { return lp::kAvailable; }

  std::uint64_t bytes(const ModelSize& size) const override { return size.cdcl_bytes() + size.lp_bytes(); }

  EngineGroup group(const EngineContext& context) const override {
    if constexpr (lp::kAvailable) {
      const double limit =
          context.setup.worker == 0 ? static_cast<double>(std::min(context.horizon, 3600 * kTicksPerSecond)) : 0;
      const auto ticks = static_cast<std::uint64_t>(context.settings<Settings>().first_share * limit);
      return EngineGroup::of_one<CbcEngine>({"mip", ticks > 0 ? EngineGroup::kAlone : 0}, bytes(context.size),
                                            context.shared, ticks, context.stop);
    }
    return {};
  }
};

}  // namespace

std::unique_ptr<EnginePlugin> make_plugin() { return std::make_unique<Plugin>(); }

}  // namespace ratchet::cbc
