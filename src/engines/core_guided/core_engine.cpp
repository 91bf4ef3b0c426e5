#include "engines/core_guided/core_engine.hpp"

#include <algorithm>

#include "engines/core_guided/cliques.hpp"

namespace ratchet::core_guided {

// Cores are unlikely to end the search while another engine's bound is much nearer to the cost.
double CoreEngine::share_factor() const {
  if (!search_ || shared_.closed()) return 1;
  const Integer& cost = shared_.best()->cost;
  return std::max(0.2, ratio(cost - shared_.lower_bound(), cost - prover_->reformulation().objective().offset));
}

bool CoreEngine::has_room() {
  if (!search_ || !shared_.memory_settled()) return true;
  return counter_budget_.allows(prover_->solver().trail().variable_count(),
                                shared_.best()->cost - prover_->reformulation().objective().offset);
}

std::uint64_t CoreEngine::run(std::uint64_t ticks) {
  if (!has_room()) return LinearEngine(shared_, prover_).run(ticks);
  prover_->catch_up(settings_.bounded);
  prover_->solver().phases().set_guide(cdcl::Guide::saved);
  search_ ? search_->step(ticks) : begin();
  shared_.raise_lower_bound(prover_->reformulation().objective().offset);
  return prover_->solver().take_ticks();
}

void CoreEngine::begin() {
  Prover& prover = *prover_;
  const std::uint64_t literals = shared_.model().rows.literal_count();
  if (settings_.clique_ticks > 0)
    relax_cliques(prover.solver(), prover.reformulation(), settings_.clique_ticks + 20 * literals);
  const auto solve = [&prover](std::span<const Lit> assumptions, cdcl::Budget budget) {
    return prover.solver().search(assumptions, budget);
  };
  const auto before_round = [&prover] {
    prover.harden();
    prover.note_reformulation();
  };
  search_.emplace(prover.solver(), prover.reformulation(), settings_, CoreSearch::Hooks{solve, before_round});
}

}  // namespace ratchet::core_guided
