#include "search/core_guided/core_search.hpp"

#include <algorithm>

#include "search/core_guided/cardinality_cores.hpp"

namespace ratchet::core_guided {
namespace {

using cdcl::Answer;

constexpr std::uint64_t kTicksPerProbeConflict = 25'000;

}  // namespace

CoreSearch::CoreSearch(cdcl::Solver& solver, Reformulation& reformulation, const Settings& settings, Hooks hooks,
                       std::vector<Lit> given)
    : solver_(solver),
      reformulation_(reformulation),
      settings_(settings),
      hooks_(std::move(hooks)),
      given_(std::move(given)),
      sorted_given_(given_),
      ticks_(std::min(solver.ticks(), kTicksPerProbeConflict * settings.probe_conflicts)) {
  std::sort(sorted_given_.begin(), sorted_given_.end());
  for (const Term& term : reformulation.objective().terms) stratum_ = std::max(stratum_, term.coefficient + 1);
  lower_stratum();
}

void CoreSearch::step(std::uint64_t ticks) {
  const std::uint64_t before = solver_.ticks();
  if (in_round_) {
    search(ticks);
  } else {
    if (reformulation_.has_waiting_counters()) {
      add_counter();
    } else {
      begin_round();
    }
  }
  ticks_ += solver_.ticks() - before;
}

void CoreSearch::search(std::uint64_t ticks) {
  const std::uint64_t before = solver_.conflicts();
  const Answer answer = hooks_.solve(assumptions_, {.ticks = ticks});
  fruitless_conflicts_ += solver_.conflicts() - before;
  if (answer == Answer::core) return take_core();
  if (answer == Answer::satisfied || fruitless_conflicts_ >= settings_.patience) {
    fruitless_conflicts_ = 0;
    in_round_ = !reformulation_.has_waiting_counters() && !lower_stratum();
  }
}

// A new output that cannot be false is a core of its own, found here more cheaply than among all assumptions.
void CoreSearch::add_counter() {
  const Lit output = reformulation_.count_next(solver_);
  if (may_probe() && probe(std::array{output}) == Answer::core) relax(derived(core_of(solver_.core())));
}

void CoreSearch::begin_round() {
  ++rounds_;
  hooks_.before_round();
  const std::vector<Term>& terms = reformulation_.objective().terms;
  const cdcl::Trail& trail = solver_.trail();
  assumptions_ = given_;
  for (const Term& term : terms) {
    if (term.coefficient == 0) continue;
    if (trail.is_fixed(term.literal)) {
      if (trail.is_true(term.literal)) relax(derived({{term.literal}}));
    } else if (is_given(term.literal)) {
      relax({.literals = {term.literal}, .conditions = {term.literal}});
    } else if (term.coefficient >= stratum_) {
      assumptions_.push_back(~term.literal);
    }
  }
  std::stable_sort(assumptions_.begin() + std::ssize(given_), assumptions_.end(),
                   [&](Lit one, Lit other) { return reformulation_.weight(~one) > reformulation_.weight(~other); });
  solver_.charge(2 * terms.size() + 20 * assumptions_.size());
  in_round_ = true;
}

bool CoreSearch::lower_stratum() {
  Integer next = 0;
  for (const Term& term : reformulation_.objective().terms) {
    if (term.coefficient < stratum_ && term.coefficient > next) next = term.coefficient;
  }
  if (next == 0) return false;
  stratum_ = (next + settings_.stratum_ratio - 1) / settings_.stratum_ratio;
  return true;
}

void CoreSearch::take_core() {
  fruitless_conflicts_ = 0;
  Core core = core_of(solver_.core());
  if (std::optional<Core> counted = cardinality_core(core)) {
    relax(std::move(*counted));
  } else {
    core = derived(std::move(core));
    minimise(core);
    relax(std::move(core));
  }
  solver_.charge(assumptions_.size() / 2);
  const auto is_light = [&](Lit lit) { return reformulation_.weight(~lit) < stratum_; };
  assumptions_.erase(std::remove_if(assumptions_.begin() + std::ssize(given_), assumptions_.end(), is_light),
                     assumptions_.end());
}

// Of the conflict at hand, if that gains more than the clause.
std::optional<Core> CoreSearch::cardinality_core(const Core& clause) {
  if (!settings_.cardinality || reformulation_.clausal() || !given_.empty()) return std::nullopt;
  cdcl::Narrow row = solver_.linear_core();
  std::optional<Core> counted = best_cardinality_core(row, reformulation_);
  if (!counted || counted->count <= 1 || gain_of(*counted, reformulation_) <= gain_of(clause, reformulation_))
    return std::nullopt;
  if (proof::Writer* const writer = solver_.proof())
    counted->proof_id = writer->by_cutting_planes(derive_core(solver_.linear_core_steps(), std::move(row), *counted));
  return counted;
}

Core CoreSearch::core_of(std::vector<Lit> clause) const {
  Core core{std::move(clause)};
  for (const Lit lit : core.literals) {
    if (is_given(~lit)) core.conditions.push_back(~lit);
  }
  std::erase_if(core.literals, [&](Lit lit) { return is_given(~lit); });
  return core;
}

Core CoreSearch::derived(Core core) {
  if (solver_.proof() != nullptr) core.proof_id = solver_.proof()->by_propagation(core.literals);
  return core;
}

void CoreSearch::relax(Core core) {
  ++cores_;
  reformulation_.relax(std::move(core));
}

bool CoreSearch::may_probe() const {
  return static_cast<double>(probe_ticks_) <= settings_.probe_share * static_cast<double>(ticks_);
}

void CoreSearch::pay_from_grant(std::uint64_t ticks) {
  ticks = std::min(ticks, granted_ticks_);
  granted_ticks_ -= ticks;
  probe_ticks_ -= ticks;
}

// Asks briefly whether the terms can all be false.
Answer CoreSearch::probe(std::span<const Lit> terms, Lit left_out) {
  std::vector<Lit> assumptions = given_;
  for (const Lit lit : terms) {
    if (lit != left_out) assumptions.push_back(~lit);
  }
  const std::uint64_t before = solver_.ticks();
  const Answer answer = hooks_.solve(assumptions, {.ticks = kTicksPerProbeConflict * settings_.probe_conflicts,
                                                   .conflicts = settings_.probe_conflicts});
  probe_ticks_ += solver_.ticks() - before;
  return answer;
}

// Tries to do without each literal, the cheapest first.
void CoreSearch::minimise(Core& found) {
  std::vector<Lit>& core = found.literals;
  if (core.size() <= 2 || !may_probe()) return;
  const std::uint64_t last_tick = solver_.ticks() + 4 * kTicksPerProbeConflict * settings_.probe_conflicts;
  const std::size_t first_size = core.size();
  const std::uint64_t probed_before = probe_ticks_;
  probe_ticks_ += 20 * std::uint64_t{solver_.trail().size()};  // the round's assumptions must be made again
  std::sort(core.begin(), core.end(), [&](Lit one, Lit other) {
    return std::tie(reformulation_.weight(other), one) < std::tie(reformulation_.weight(one), other);
  });
  for (std::size_t untried = core.size(); untried > 0 && core.size() > 1 && solver_.ticks() < last_tick;) {
    const Answer answer = probe(core, core[--untried]);
    if (answer == Answer::unsatisfiable) return;
    if (answer != Answer::core) continue;
    Core smaller = core_of(solver_.core());
    std::sort(smaller.literals.begin(), smaller.literals.end());
    const auto gone = [&](Lit lit) {
      return !std::binary_search(smaller.literals.begin(), smaller.literals.end(), lit);
    };
    untried -= static_cast<std::size_t>(std::ranges::count_if(std::span(core).first(untried), gone));
    std::erase_if(core, gone);
    found.conditions = std::move(smaller.conditions);
    if (proof::Writer* const writer = solver_.proof())
      writer->remove(std::exchange(found.proof_id, writer->by_propagation(core)));
  }
  if (2 * core.size() <= first_size) pay_from_grant(probe_ticks_ - probed_before);
}

std::string CoreSearch::report() const {
  return std::to_string(cores_).append(" cores in ").append(std::to_string(rounds_)) + " rounds";
}

}  // namespace ratchet::core_guided
