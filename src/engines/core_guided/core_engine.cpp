#include "engines/core_guided/core_engine.hpp"

#include <algorithm>

#include "engines/core_guided/cardinality_cores.hpp"
#include "engines/core_guided/cliques.hpp"

namespace ratchet::core_guided {
namespace {

using cdcl::Answer;

constexpr std::uint64_t kTicksPerProbeConflict = 25'000;

}  // namespace

// Cores are unlikely to end the search while another engine's bound is much nearer to the cost.
double CoreEngine::share_factor() const {
  if (!stratum_ || shared_.closed()) return 1;
  const Integer& cost = shared_.best()->cost;
  return std::max(0.2, ratio(cost - shared_.lower_bound(), cost - prover_->reformulation().objective().offset));
}

std::uint64_t CoreEngine::run(std::uint64_t ticks) {
  prover_->catch_up(settings_.bounded);
  solver().phases().set_guide(cdcl::Guide::saved);
  if (!stratum_) {
    const std::uint64_t literals = shared_.model().rows.literal_count();
    if (settings_.clique_ticks > 0) relax_cliques(solver(), reformulation(), settings_.clique_ticks + 20 * literals);
    stratum_ = 1;
    for (const Term& term : reformulation().objective().terms) stratum_ = std::max(*stratum_, term.coefficient + 1);
    lower_stratum();
  } else {
    step(ticks);
  }
  shared_.raise_lower_bound(reformulation().objective().offset);
  const std::uint64_t spent = solver().take_ticks();
  ticks_ += static_cast<double>(spent);
  return spent;
}

void CoreEngine::step(std::uint64_t ticks) {
  if (!in_round_) return reformulation().has_waiting_counters() ? add_counter() : begin_round();
  const std::uint64_t before = solver().conflicts();
  const Answer answer = solver().search(assumptions_, {.ticks = ticks});
  fruitless_conflicts_ += solver().conflicts() - before;
  if (answer == Answer::core) return take_core();
  if (answer == Answer::satisfied || fruitless_conflicts_ >= settings_.patience) {
    fruitless_conflicts_ = 0;
    in_round_ = !reformulation().has_waiting_counters() && !lower_stratum();
  }
}

// A new output that cannot be false is a core of its own, found here more cheaply than among all assumptions.
void CoreEngine::add_counter() {
  const Lit output = reformulation().count_next(solver());
  if (may_probe() && probe(std::array{~output}) == Answer::core) relax(derived({output}));
}

void CoreEngine::begin_round() {
  ++rounds_;
  prover_->harden();
  prover_->note_reformulation();
  const std::vector<Term>& terms = reformulation().objective().terms;
  const cdcl::Trail& trail = solver().trail();
  assumptions_.clear();
  for (const Term& term : terms) {
    if (term.coefficient == 0) continue;
    if (!trail.is_fixed(term.literal)) {
      if (term.coefficient >= *stratum_) assumptions_.push_back(~term.literal);
    } else if (trail.is_true(term.literal)) {
      relax(derived({term.literal}));
    }
  }
  std::stable_sort(assumptions_.begin(), assumptions_.end(),
                   [&](Lit one, Lit other) { return reformulation().weight(~one) > reformulation().weight(~other); });
  solver().charge(2 * terms.size() + 20 * assumptions_.size());
  in_round_ = true;
}

bool CoreEngine::lower_stratum() {
  Integer next = 0;
  for (const Term& term : reformulation().objective().terms) {
    if (term.coefficient < *stratum_ && term.coefficient > next) next = term.coefficient;
  }
  if (next == 0) return false;
  stratum_ = (next + settings_.stratum_ratio - 1) / settings_.stratum_ratio;
  return true;
}

void CoreEngine::take_core() {
  fruitless_conflicts_ = 0;
  std::vector<Lit> clause = solver().core();
  std::optional<Core> counted;
  cdcl::Narrow row;
  if (settings_.cardinality && !prover_->clausal()) {
    row = solver().linear_core();
    counted = best_cardinality_core(row, reformulation());
  }
  if (counted && counted->count > 1 && gain_of(*counted, reformulation()) > gain_of({clause}, reformulation())) {
    if (proof::Writer* const writer = solver().proof()) {
      counted->proof_id =
          writer->by_cutting_planes(derive_core(solver().linear_core_steps(), std::move(row), *counted));
    }
    relax(std::move(*counted));
  } else {
    Core core = derived(std::move(clause));
    minimise(core);
    relax(std::move(core));
  }
  solver().charge(assumptions_.size() / 2);
  std::erase_if(assumptions_, [&](Lit lit) { return reformulation().weight(~lit) < *stratum_; });
}

Core CoreEngine::derived(std::vector<Lit> clause) {
  const proof::Id id = solver().proof() != nullptr ? solver().proof()->by_propagation(clause) : proof::kNoId;
  return {std::move(clause), 1, id};
}

void CoreEngine::relax(Core core) {
  ++cores_;
  reformulation().relax(std::move(core));
}

Answer CoreEngine::probe(std::span<const Lit> assumptions) {
  const std::uint64_t before = solver().ticks();
  const Answer answer = solver().search(assumptions, {.ticks = kTicksPerProbeConflict * settings_.probe_conflicts,
                                                      .conflicts = settings_.probe_conflicts});
  probe_ticks_ += solver().ticks() - before;
  return answer;
}

// Tries to do without each literal, the cheapest first.
void CoreEngine::minimise(Core& found) {
  std::vector<Lit>& core = found.literals;
  if (core.size() <= 2 || !may_probe()) return;
  const std::uint64_t last_tick = solver().ticks() + 4 * kTicksPerProbeConflict * settings_.probe_conflicts;
  probe_ticks_ += 20 * std::uint64_t{solver().trail().size()};  // the round's assumptions must be made again
  std::sort(core.begin(), core.end(), [&](Lit one, Lit other) {
    return std::tie(reformulation().weight(other), one) < std::tie(reformulation().weight(one), other);
  });
  std::vector<Lit> others;
  for (std::size_t untried = core.size(); untried > 0 && core.size() > 1 && solver().ticks() < last_tick;) {
    const Lit left_out = core[--untried];
    others.clear();
    for (const Lit lit : core) {
      if (lit != left_out) others.push_back(~lit);
    }
    const Answer answer = probe(others);
    if (answer == Answer::unsatisfiable) return;
    if (answer != Answer::core) continue;
    std::vector<Lit> smaller = solver().core();
    std::sort(smaller.begin(), smaller.end());
    const auto gone = [&](Lit lit) { return !std::binary_search(smaller.begin(), smaller.end(), lit); };
    untried -= static_cast<std::size_t>(std::ranges::count_if(std::span(core).first(untried), gone));
    std::erase_if(core, gone);
    if (proof::Writer* const writer = solver().proof())
      writer->remove(std::exchange(found.proof_id, writer->by_propagation(core)));
  }
}

std::string CoreEngine::report() const {
  return std::to_string(cores_).append(" cores in ").append(std::to_string(rounds_)) + " rounds";
}

}  // namespace ratchet::core_guided
