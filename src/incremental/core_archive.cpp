#include "incremental/core_archive.hpp"

#include <algorithm>

namespace ratchet::incremental {

std::shared_ptr<core_guided::Counter> CoreArchive::add(core_guided::Core core, bool totalizer) {
  if (core.literals == core.conditions) return nullptr;  // an assumed term is seen again at no cost
  literals_ += core.literals.size();
  used_literals_ += core.literals.size();
  std::shared_ptr<core_guided::Counter> counter;
  if (core.count < core.literals.size()) {
    std::pair key(core.literals, core.count);
    std::sort(key.first.begin(), key.first.end());
    std::shared_ptr<core_guided::Counter>& known = counters_[std::move(key)];
    if (!known) known = core_guided::Counter::make(core, totalizer);
    counter = known;
  }
  entries_.push_back({std::move(core), counter});
  return counter;
}

void CoreArchive::replay(core_guided::Reformulation& reformulation, cdcl::Solver& solver,
                         std::span<const Lit> sorted_assumptions) {
  const auto is_assumed = [&](Lit lit) {
    return std::binary_search(sorted_assumptions.begin(), sorted_assumptions.end(), lit);
  };
  const auto has_weight = [&](Lit lit) { return reformulation.weight(lit) > 0; };
  used_literals_ = 0;
  for (const auto& [core, counter] : entries_) {
    if (!std::ranges::all_of(core.conditions, is_assumed) || !std::ranges::all_of(core.literals, has_weight)) continue;
    used_literals_ += core.literals.size();
    reformulation.relax_again(core, counter, solver);
  }
  solver.charge(10 * entries_.size() + 10 * used_literals_);
}

}  // namespace ratchet::incremental
