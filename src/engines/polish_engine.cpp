#include "engines/polish_engine.hpp"

#include <algorithm>
#include <cmath>

namespace ratchet {
namespace {

constexpr std::uint64_t kTicksPerConflict = 20'000;

}  // namespace

void declare(ParameterTable& table, PolishSettings& polish) {
  table.count(polish.conflicts, "polish.conflicts", 500, 1, 1e9, "most conflicts for leaving one term unpaid");
}

PolishEngine::PolishEngine(Ledger& ledger, const cdcl::Settings& solver_settings, const PolishSettings& settings,
                           std::uint64_t seed)
    : ledger_(ledger),
      solver_settings_(solver_settings),
      settings_(settings),
      random_(seed),
      passes_{{.cumulative = true, .optimistic = true}, {.optimistic = true}, {}},
      shares_({.reward = 4, .memory = 0.4}, passes_.size()) {}

// Weights within a factor of about two count as one level, and are taken in random order.
void PolishEngine::begin(Pass& pass) {
  const std::vector<Term>& terms = ledger_.model().objective.terms;
  std::vector<std::pair<double, const Term*>> keyed;
  for (const Term& term : terms) {
    const double blur = 1 + random_.below(1U << 20U) * 0x1p-20;
    keyed.emplace_back(ratio(term.coefficient, terms.front().coefficient) * blur, &term);
  }
  std::sort(keyed.begin(), keyed.end());
  for (const auto& [key, term] : keyed) pass.left.push_back(term);
  pass.assumptions.clear();
  if (pass.cumulative) pass.solution = *ledger_.best();
  solver_->charge(40 * terms.size());
}

void PolishEngine::follow(const Pass& pass) {
  Assignment phases = pass.solution.values;
  if (pass.optimistic) {
    for (const Term& term : ledger_.model().objective.terms) phases.make_true(~term.literal);
  }
  solver_->phases().follow(phases);
  solver_->charge(phases.size() / 2);
}

void PolishEngine::try_next(Pass& pass, std::uint64_t ticks) {
  for (; !pass.left.empty() && !pass.solution.values.holds(pass.left.back()->literal); pass.left.pop_back()) {
    if (pass.cumulative) pass.assumptions.push_back(~pass.left.back()->literal);
  }
  if (pass.left.empty()) return;
  pass.assumptions.push_back(~pass.left.back()->literal);
  pass.left.pop_back();
  ++calls_;
  const bool satisfied = solver_->search(pass.assumptions, {ticks, settings_.conflicts}) == cdcl::Answer::satisfied;
  if (!satisfied || !pass.cumulative) pass.assumptions.pop_back();
  if (!satisfied || (!pass.cumulative && solver_->last_solution().cost > pass.solution.cost)) return;
  pass.solution = solver_->last_solution();
  follow(pass);
}

std::uint64_t PolishEngine::run(std::uint64_t ticks) {
  const Model& model = ledger_.model();
  if (!solver_) solver_.emplace(ledger_, solver_settings_, random_.next()).phases().set_guide(cdcl::Guide::solution);
  const std::uint64_t start = solver_->ticks();
  const Integer cost = ledger_.best()->cost;
  const std::size_t kind = opening_ ? 0 : shares_.next();
  Pass& pass = passes_[kind];
  if (!pass.cumulative && (pass.left.empty() || cost < pass.solution.cost)) pass.solution = *ledger_.best();
  if (pass.left.empty()) begin(pass);
  follow(pass);
  const std::uint64_t call_ticks = kTicksPerConflict * settings_.conflicts + 20 * model.rows.literal_count();
  while (!pass.left.empty() && !ledger_.closed() && solver_->ticks() - start < ticks) try_next(pass, call_ticks);
  // A cumulative pass shows its gain only near its end. Its first calls are the dearest, and tell what the rest cost.
  constexpr double kOpeningTicks = 4e8;
  const double done = 1 - static_cast<double>(pass.left.size()) / static_cast<double>(model.objective.terms.size());
  opening_ = opening_ && done < 1 && static_cast<double>(solver_->ticks()) < kOpeningTicks * std::cbrt(done + 1e-3);
  const double gain = ratio(cost - ledger_.best()->cost, cost - model.objective.offset);
  pass.gains += static_cast<std::uint64_t>(gain > 0);
  shares_.record(kind, static_cast<double>(1 + solver_->ticks() - start), gain);
  return solver_->take_ticks();
}

std::string PolishEngine::report() const {
  std::string text = std::to_string(calls_) + " calls; gains by kind of pass";
  for (const Pass& pass : passes_) text.append(" ").append(std::to_string(pass.gains));
  return text;
}

}  // namespace ratchet
