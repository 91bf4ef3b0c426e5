#include "engines/plugin.hpp"
#include "engines/start_values/start_values_engine.hpp"

namespace ratchet::start_values {
namespace {

class Plugin final : public EnginePlugin {
 public:
  std::uint64_t bytes(const ModelSize& size) const override { return size.cdcl_bytes(); }

  EngineGroup group(const EngineContext& context) const override {
    const std::span<const Lit> start = context.setup.start;
    return EngineGroup::of_one<StartValuesEngine>(
        {"start", start.empty() ? 0 : EngineGroup::kAlone}, bytes(context.size), context.shared, start,
        without_cost_row(context.settings<cdcl::Settings>(), context.shared.model()));
  }
};

}  // namespace

std::unique_ptr<EnginePlugin> make_plugin() { return std::make_unique<Plugin>(); }

}  // namespace ratchet::start_values
