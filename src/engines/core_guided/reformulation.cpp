#include "engines/core_guided/reformulation.hpp"

namespace ratchet::core_guided {

Reformulation::Reformulation(const Objective& objective, bool totalizers)
    : objective_{objective.offset, {}}, totalizers_(totalizers) {
  for (const Term& term : objective.terms) add_term(term, kNone);
}

void Reformulation::add_term(Term term, std::uint32_t counter) {
  const Var var = term.literal.var();
  if (var >= term_of_.size()) term_of_.resize(std::size_t{var} + 1, kNone);
  term_of_[var] = static_cast<std::uint32_t>(objective_.terms.size());
  objective_.terms.push_back(std::move(term));
  counter_of_.push_back(counter);
}

const Integer& Reformulation::weight(Lit lit) const {
  if (lit.var() >= term_of_.size() || term_of_[lit.var()] == kNone) return zero_;
  const Term& term = objective_.terms[term_of_[lit.var()]];
  return term.literal == lit ? term.coefficient : zero_;
}

void Reformulation::relax(Core core) {
  Integer least = weight(core.literals.front());
  for (const Lit lit : core.literals) least = std::min(least, weight(lit));
  objective_.offset += least * core.count;
  for (const Lit lit : core.literals) {
    const std::uint32_t term = term_of_[lit.var()];
    const std::uint32_t counter = counter_of_[term];
    // Until an output is used up, assuming it false keeps the later ones false too.
    const bool used_up = (objective_.terms[term].coefficient -= least) == 0;
    if (used_up && counter != kNone && !counters_[counter].counter->exhausted()) waiting_.push_back(counter);
  }
  if (core.count == core.literals.size()) return;
  const bool totalizer = totalizers_ && core.count == 1;
  waiting_.push_back(static_cast<std::uint32_t>(counters_.size()));
  counters_.push_back({Counter::make(std::move(core), totalizer), std::move(least)});
}

Lit Reformulation::count_next(cdcl::Solver& solver) {
  const std::uint32_t index = waiting_.back();
  waiting_.pop_back();
  const Lit output = counters_[index].counter->next(solver);
  add_term({counters_[index].weight, output}, index);
  return output;
}

}  // namespace ratchet::core_guided
