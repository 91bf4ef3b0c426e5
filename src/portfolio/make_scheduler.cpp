#include "portfolio/make_scheduler.hpp"

#include <algorithm>

namespace ratchet {
namespace {

bool has_share(const EngineGroup& group) {
  return std::ranges::any_of(group.members, [](const EngineGroup::Member& member) { return member.share > 0; });
}

}  // namespace

Scheduler make_scheduler(SharedState& shared, const WorkerSetup& setup, std::uint64_t bytes,
                         const SolveOptions& options, const std::stop_token& stop) {
  std::vector<std::unique_ptr<EnginePlugin>> plugins = engine_plugins();
  std::erase_if(plugins, [&](const auto& plugin) { return !plugin->applies_to(shared.shared_model()); });
  const auto& settings = setup.settings.of<ScheduleSettings>();
  const ModelSize size(shared.model());

  EngineContext context{shared, setup, size, {}, horizon_of(options), stop, options.log};
  std::erase_if(plugins, [&](const auto& plugin) { return !has_share(plugin->group(context)); });

  // Engines of gigabytes take minutes to set up, so more memory would hardly help. Each still fits alone.
  std::uint64_t useful = std::uint64_t{settings.most_memory} << 20U;
  for (const auto& plugin : plugins) useful = std::max(useful, plugin->bytes(size));
  context.memory = {std::min(bytes, useful)};
  if (size.cdcl_bytes() > std::uint64_t{settings.evict_above} << 20U)
    context.memory.soft_limit = size.cdcl_bytes() * 5 / 2;

  Scheduler scheduler(shared, settings.policy, context.horizon, context.memory, settings.proving);
  for (const auto& plugin : plugins) scheduler.add(plugin->group(context));
  return scheduler;
}

}  // namespace ratchet
