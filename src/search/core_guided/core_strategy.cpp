#include "search/core_guided/core_strategy.hpp"

#include <algorithm>

#include "search/core_guided/cliques.hpp"

namespace ratchet::core_guided {

void CoreStrategy::declare(ParameterTable& table, AllSettings& all) {
  auto& settings = all.of<Settings>();
  table.count(settings.clique_ticks, "cores.clique-ticks", 2e7, 0, 1e9,
              "work for finding groups of terms of which at most one is false; large models get more");
  table.flag(settings.bounded, "cores.bounded", false, "keep the bound on the cost as a row while looking for cores");
  table.count(
      settings.longest_row, "cores.longest-row", 300, 0, 4e9,
      "longer rows that linear search has learned from the cost are forgotten, as they slow the search for cores");
  table.flag(settings.cardinality, "cores.cardinality", true, "derive cores in which several terms are true");
  table.count(settings.stratum_ratio, "cores.stratum-ratio", 2, 1, 1e9,
              "greatest ratio between the weights of terms that are first assumed together");
  table.count(settings.patience, "cores.patience", 2000, 1, 1e9, "conflicts without a core that end a round early");
  table.count(settings.probe_conflicts, "cores.probe-conflicts", 200, 1, 1e9,
              "conflicts for one try to minimise or exhaust a core");
  table.real(settings.probe_share, "cores.probe-share", 0.5, 0, 1,
             "greatest share of core-guided search that goes to minimising and exhausting cores");
  table.count(settings.probe_grant, "cores.probe-grant", 1e8, 0, 4e9,
              "further work on a small model for minimising that halves a core, as a loose core slows all later ones");
}

// Cores are unlikely to end the search while another strategy's bound is much nearer to the cost.
Progress CoreStrategy::progress() const {
  constexpr double kLeastPromise = 0.2;
  if (!search_ || shared_.closed()) return {.bound = shared_.model().objective.offset};
  const Integer& cost = shared_.best()->cost;
  const Integer& bound = bounded_->reformulation().objective().offset;
  return {std::max(kLeastPromise, ratio(cost - shared_.lower_bound(), cost - bound)), bound};
}

bool CoreStrategy::has_room() {
  if (!search_ || !shared_.memory_settled()) return true;
  return counter_budget_.allows(bounded_->solver().trail().variable_count(),
                                shared_.best()->cost - bounded_->reformulation().objective().offset);
}

std::uint64_t CoreStrategy::run(std::uint64_t ticks) {
  if (!has_room()) return linear_.run(ticks);
  bounded_->catch_up(settings_.bounded);
  bounded_->solver().phases().set_guide(cdcl::Guide::saved);
  if (search_) {
    search_->step(ticks);
  } else {
    begin();
  }
  shared_.raise_lower_bound(bounded_->reformulation().objective().offset);
  return bounded_->solver().take_ticks();
}

void CoreStrategy::begin() {
  BoundedSolver& bounded = *bounded_;
  const std::uint64_t literals = shared_.model().rows.literal_count();
  if (settings_.clique_ticks > 0)
    relax_cliques(bounded.solver(), bounded.reformulation(), settings_.clique_ticks + 20 * literals);
  const auto solve = [&bounded](std::span<const Lit> assumptions, cdcl::Budget budget) {
    if (!assumptions.empty()) return bounded.solver().search(assumptions, budget);
    // Every term is hardened, so this is the last refutation, which workers can divide.
    const cdcl::Answer answer = bounded.solver().search_cube(budget);
    return answer == cdcl::Answer::core ? cdcl::Answer::unknown : answer;
  };
  const auto before_round = [&bounded] {
    bounded.harden();
    bounded.note_reformulation();
  };
  search_.emplace(bounded.solver(), bounded.reformulation(), settings_, CoreSearch::Hooks{solve, before_round});
  // A probe that finds no core assigns the whole model, so on a large one the grant would buy next to nothing.
  constexpr std::uint64_t kLiteralsOfSmallModel = 100'000;
  search_->grant_probes(settings_.probe_grant * kLiteralsOfSmallModel / std::max(literals, kLiteralsOfSmallModel));
}

}  // namespace ratchet::core_guided
