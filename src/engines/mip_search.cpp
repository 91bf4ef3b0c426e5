#include "engines/mip_search.hpp"

#include <algorithm>

#include "presolve/presolve.hpp"

namespace ratchet {

mip::Effort search_by_mip(Ledger& ledger, std::uint64_t ticks, const std::stop_token& stop) {
  const Model& model = ledger.model();
  const std::uint64_t presolving = 30 * (model.rows.literal_count() + model.variable_count);
  const std::optional<Presolved> presolved = presolve(model, 3);
  const std::optional<Integer> cutoff = ledger.best() ? std::optional(ledger.best()->cost) : std::nullopt;
  if (!presolved || (cutoff && presolved->model.objective.offset >= *cutoff)) return {presolving, true};
  const auto propose = [&](const Assignment& proposal) {
    Assignment values = presolved->pull_back(proposal);
    if (evaluate(model, values)) ledger.offer(ledger.complete(std::move(values)));
  };
  if (presolved->model.rows.size() == 0) {
    Assignment values(presolved->model.variable_count);
    for (const Term& term : presolved->model.objective.terms) values.make_true(~term.literal);
    propose(values);
    return {presolving, true};
  }
  const mip::Effort effort = mip::branch_and_cut(presolved->model, cutoff, ticks, stop, propose);
  return {presolving + effort.ticks, effort.finished};
}

bool suits_relaxation(const Ledger& ledger) {
  constexpr RowId kMostRows = 100'000;
  constexpr std::size_t kMostLiterals = 3'000'000;
  const Model& model = ledger.model();
  if (model.rows.size() == 0 || model.rows.size() > kMostRows || model.rows.literal_count() > kMostLiterals)
    return false;
  const auto soft = std::ranges::count_if(ledger.relaxers(), [](Lit relaxer) { return relaxer != kFalse; });
  return !model.clausal() || 10 * (std::ssize(model.objective.terms) - soft) > 9 * (model.variable_count - soft);
}

}  // namespace ratchet
