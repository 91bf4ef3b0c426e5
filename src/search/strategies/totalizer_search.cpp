#include "search/strategies/totalizer_search.hpp"

#include <algorithm>

namespace ratchet {

void TotalizerSearch::declare(ParameterTable& table, AllSettings& settings) {
  table.count(settings.of<Settings>().most_clauses, "totalizer.clauses", 1.5e6, 0, 1e9,
              "most clauses of the totalizer that bounds the cost");
  table.real(settings.of<Settings>().most_loss, "totalizer.most-loss", 0.1, 0, 1,
             "share of the best solution's cost that may be lost where weights are rounded down to fit the totalizer");
}

Strategy::State TotalizerSearch::state() const {
  return shared_.best() && (solver_ || is_due_for_unit()) ? State::ready : State::waiting;
}

BoundedSum TotalizerSearch::sum_in(const Integer& unit) const {
  BoundedSum sum = BoundedSum::of_objective(shared_.model().objective, shared_.best()->cost);
  for (Term& term : sum.terms) term.coefficient /= unit;
  std::erase_if(sum.terms, [](const Term& term) { return term.coefficient == 0; });
  sum.limit = (sum.limit - 1) / unit + 1;
  return sum;
}

// The finest at which the encoding fits, if that does not lose too much. A rounded one gains less, so it must also be
// in proportion to the model.
std::optional<Integer> TotalizerSearch::choose_unit() {
  constexpr std::int64_t kMostOutputs = 1 << 12;  // with more, two halves of the terms alone give too many clauses
  constexpr double kClausesPerLiteral = 10;
  const double most_if_rounded = std::min<double>(
      settings_.most_clauses, kClausesPerLiteral * static_cast<double>(shared_.model().rows.literal_count()));
  const Integer cost = shared_.best()->cost - shared_.model().objective.offset;
  for (Integer unit = 1;; unit = std::max(unit * 2, cost / kMostOutputs)) {
    const BoundedSum sum = sum_in(unit);
    set_up_ticks_ += 80 * shared_.model().objective.terms.size();
    const Integer kept = unit * Objective{0, sum.terms}.value(shared_.best()->values);
    if (ratio(cost - kept, cost + 1) > settings_.most_loss || unit > cost) return std::nullopt;
    if (sum.estimate_clauses() <= (unit == 1 ? settings_.most_clauses : most_if_rounded)) return unit;
  }
}

// A lower cost may allow a finer unit. Starting anew loses what was learned, so the cost must have fallen far for that.
void TotalizerSearch::build() {
  const std::optional<Integer> unit = choose_unit();
  const Integer& offset = shared_.model().objective.offset;
  next_try_ = offset + (shared_.best()->cost - offset) * (unit || solver_ ? 8 : 15) / 16 - 1;
  if (!unit || (solver_ && *unit >= unit_)) return;
  if (*unit == 1) next_try_ = offset - 1;
  unit_ = *unit;
  encoding_.reset();
  solver_settings_.mode = cdcl::Mode::stable;
  solver_settings_.analysis = cdcl::Analysis::clauses;
  LinkedSolver& solver = solver_.emplace(shared_, solver_settings_, seed_);
  solver.phases().set_guide(cdcl::Guide::solution);
  cost_tag_ = solver.new_tag();
  version_ = 0;
  const ClauseSink sink{[&solver] { return solver.new_variable(); },
                        [&solver](std::span<const Lit> clause, proof::Id id) { solver.add_clause(clause, id); },
                        solver.proof()};
  encoding_.emplace(sink, sum_in(unit_));
}

// That the rounded weights of the true terms stay below the limit.
proof::Id TotalizerSearch::derive_bound(proof::Writer& writer) const {
  proof::Derivation remainders = writer.derivation();
  for (const auto& [weight, lit] : shared_.model().objective.terms)
    remainders.add_axiom(lit, weight - weight / unit_ * unit_);
  const proof::Id whole = writer.below(shared_.best()->cost, 1, remainders);
  const proof::Id bound = writer.by_cutting_planes(writer.derivation(whole).divide(unit_));
  writer.remove(whole);
  return bound;
}

void TotalizerSearch::follow_best() {
  const auto& [best, cost] = *shared_.best();
  const Objective& objective = shared_.model().objective;
  proof::Writer* const writer = solver_->proof();
  const proof::Id bound = writer != nullptr ? derive_bound(*writer) : proof::kNoId;
  encoding_->tighten(((cost - objective.offset + unit_ - 1) / unit_).to_int64(), bound);
  if (writer != nullptr) writer->remove(bound);
  if (unit_ > 1) solver_->add_cost_bound(objective.below(cost), cost_tag_);
  const Assignment phases = encoding_->with_outputs(best, solver_->trail().variable_count());
  solver_->phases().follow(phases);
  solver_->charge(phases.size() + encoding_->take_ticks());
}

std::uint64_t TotalizerSearch::run(std::uint64_t ticks) {
  if (is_due_for_unit()) build();
  if (!solver_) return std::exchange(set_up_ticks_, 0);
  solver_->exchange();
  if (std::exchange(version_, shared_.version()) != shared_.version()) follow_best();
  solver_->search_cube({.ticks = ticks});
  return solver_->take_ticks() + std::exchange(set_up_ticks_, 0);
}

std::string TotalizerSearch::report() const {
  return solver_ ? "a unit of " + unit_.to_string() + ", " + solver_->report() : "the cost is too high to encode";
}

}  // namespace ratchet
