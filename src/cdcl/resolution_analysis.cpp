#include "cdcl/resolution_analysis.hpp"

#include <algorithm>

namespace ratchet::cdcl {
namespace {

constexpr std::uint32_t kNoPosition = ~std::uint32_t{0};
constexpr std::uint32_t kDeepestRecursion = 200;

}  // namespace

void ResolutionAnalysis::mark(Var var, Mark mark) {
  marks_[var] = mark;
  marked_.push_back(var);
}

void ResolutionAnalysis::begin() {
  trail_.charge(6 * marked_.size());
  for (const Var var : marked_) marks_[var] = Mark::none;
  marked_.clear();
  marks_.resize(trail_.variable_count(), Mark::none);
  rows_met_whole_.clear();
  began_at_ = trail_.ticks();
}

// Explaining each of the literals that one long row implied is quadratic. So past its budget, a row gives all its
// literals that are false before `end`, once. No later call may then have a later `end`.
template <class Meet>
void ResolutionAnalysis::meet_causes(Lit implied, std::uint32_t end, Meet meet) {
  const Reason reason = trail_.reason(implied.var());
  if (!reason.is_linear() || !over_budget()) {
    database_.explain(reason, implied, meet);
  } else if (const std::span<const Lit> row = database_.literals(reason, implied);
             rows_met_whole_.insert(row.data()).second) {
    for (const Lit lit : row) {
      if (trail_.is_false_before(lit, end)) meet(lit);
    }
    trail_.charge(row.size());
  }
}

bool ResolutionAnalysis::analyse(const Conflict& conflict, bool clauses_only, LearnedConstraint& learned) {
  learned.clear();
  if (clauses_only && conflict.reason.is_linear()) return false;
  begin();
  Level level = 0;
  database_.explain(conflict, [&](Lit lit) {
    level = std::max(level, trail_.level(lit.var()));
    return true;
  });
  learned.refutes = level == 0;
  if (learned.refutes) return true;

  std::uint32_t open = 0;
  const auto meet = [&](Lit lit) {
    const Level its_level = trail_.level(lit.var());
    if (its_level == 0 || marks_[lit.var()] != Mark::none) return true;
    mark(lit.var(), Mark::seen);
    if (its_level == level) ++open;
    if (its_level < level) learned.clause.push_back(lit);
    return true;
  };
  glue_.note_use(conflict.reason);
  database_.explain(conflict, meet);
  for (std::uint32_t position = trail_.end_of(level); open > 0;) {
    const Lit lit = trail_[--position];
    if (marks_[lit.var()] == Mark::none) continue;
    if (--open == 0) {
      learned.clause.push_back(~lit);
      break;
    }
    const Reason reason = trail_.reason(lit.var());
    if (clauses_only && reason.is_linear()) return false;
    glue_.note_use(reason);
    meet_causes(lit, position, meet);
  }
  learned.involved = marked_;
  finish(learned);
  return true;
}

// Whether the clause's other literals imply that this one is false (Sörensson and Biere).
bool ResolutionAnalysis::follows(Lit lit, std::uint32_t depth) {
  const Var var = lit.var();
  const Level level = trail_.level(var);
  if (level == 0) return true;
  if (depth > 0 && marks_[var] != Mark::none) return marks_[var] != Mark::needed;
  // An implied literal has a cause on its own level, so the first one there cannot follow.
  if (trail_.position(var) <= earliest_[level] || depth > kDeepestRecursion) return false;
  const Reason reason = trail_.reason(var);
  if (reason.kind() == Reason::kDecision || over_budget()) return false;
  const auto cause_follows = [&](Lit cause) { return follows(cause, depth + 1); };
  const bool redundant = database_.explain(reason, ~lit, cause_follows);
  if (depth > 0) mark(var, redundant ? Mark::redundant : Mark::needed);
  return redundant;
}

void ResolutionAnalysis::finish(LearnedConstraint& learned) {
  std::vector<Lit>& clause = learned.clause;
  begin();
  earliest_.resize(std::max<std::size_t>(earliest_.size(), trail_.level() + 1), kNoPosition);
  for (const Lit lit : clause) {
    mark(lit.var(), Mark::seen);
    std::uint32_t& earliest = earliest_[trail_.level(lit.var())];
    earliest = std::min(earliest, trail_.position(lit.var()));
  }
  std::erase_if(clause, [&](Lit lit) { return follows(lit, 0); });
  for (const Lit lit : clause) earliest_[trail_.level(lit.var())] = kNoPosition;

  const auto later = [&](Lit left, Lit right) { return trail_.position(left.var()) > trail_.position(right.var()); };
  std::sort(clause.begin(), clause.end(), later);
  trail_.charge(8 * clause.size());
  learned.level = clause.size() > 1 ? trail_.level(clause[1].var()) : 0;
  learned.glue = glue_.measure(clause, std::identity());
}

// `start(meet)` names the false literals whose causes are wanted.
template <class Start>
std::vector<Lit> ResolutionAnalysis::add_decisions(std::vector<Lit> core, Start start) {
  begin();
  std::vector<Lit> pending;
  const auto meet = [&](Lit lit) {
    if (trail_.level(lit.var()) == 0 || marks_[lit.var()] != Mark::none) return true;
    mark(lit.var(), Mark::seen);
    pending.push_back(lit);
    return true;
  };
  start(meet);
  while (!pending.empty()) {
    const Lit lit = pending.back();
    pending.pop_back();
    if (trail_.reason(lit.var()).kind() == Reason::kDecision) {
      core.push_back(lit);
    } else {
      meet_causes(~lit, trail_.size(), meet);
    }
  }
  return core;
}

std::vector<Lit> ResolutionAnalysis::core_of(Lit failed) {
  return add_decisions({~failed}, [&](auto meet) { meet(failed); });
}

std::vector<Lit> ResolutionAnalysis::core_of(const Conflict& conflict) {
  return add_decisions({}, [&](auto meet) { database_.explain(conflict, meet); });
}

}  // namespace ratchet::cdcl
