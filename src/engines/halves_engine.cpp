#include "engines/halves_engine.hpp"

#include <algorithm>

namespace ratchet {

// Where sums must be hit exactly, neither the relaxation nor a flip leads anywhere. Elsewhere each row blunts the tree.
double HalvesEngine::appetite() const {
  if (!system_) return 1;
  const auto two_sided = [](const halves::Band& band) { return band.upper < halves::Band::kForbidden; };
  return std::ranges::all_of(system_->bands(), two_sided) ? 15 : 5 / static_cast<double>(system_->bands().size());
}

// Those with the least reduced costs, with noise, and sooner those on which the base pays them.
std::vector<Var> HalvesEngine::choose_open(const Assignment& base) {
  std::vector<double> prices(base.size(), 0);
  if (const auto& reduced = ledger_.reduced_costs()) {
    for (const Term& term : reduced->objective.terms) {
      prices[term.literal.var()] = ratio(term.coefficient, reduced->scale) / (base.holds(term.literal) ? 10 : 1);
    }
  }
  std::vector<std::pair<double, Var>> ranked;
  for (const Var var : system_->inputs()) ranked.emplace_back((prices[var] + 1e-3) * (100 + random_.below(1000)), var);
  const std::size_t width = std::min(width_, ranked.size());
  std::partial_sort(ranked.begin(), ranked.begin() + static_cast<std::ptrdiff_t>(width), ranked.end());
  std::vector<Var> open;
  for (const auto& [rank, var] : std::span(ranked).first(width)) open.push_back(var);
  random_.shuffle(open);
  return open;
}

void HalvesEngine::begin_meeting() {
  Assignment base = ledger_.best() ? ledger_.best()->values : Assignment(ledger_.model().variable_count);
  for (Var var = 0; var < base.size() && !ledger_.best(); ++var) base.make_true(Lit(var, random_.chance(0.5)));
  std::vector<Var> open = choose_open(base);
  meeting_.emplace(*system_, std::move(base), std::move(open));
  ++meetings_;
}

void HalvesEngine::end_meeting() {
  meeting_.reset();
  finished_ = width_ >= system_->inputs().size();
  if (!std::exchange(gained_, false)) width_ = std::min(width_ + 2, halves::Meeting::kMostOpen);
}

std::uint64_t HalvesEngine::run(std::uint64_t ticks) {
  const Model& model = ledger_.model();
  const std::uint64_t pass = 5 * (model.rows.literal_count() + model.variable_count);
  if (!system_) {
    finished_ = system_.emplace(model).bands().size() > halves::System::kMostRanges;
    return 10 * pass;
  }
  if (!meeting_) {
    begin_meeting();
    return pass + meeting_->ticks();
  }
  const std::uint64_t before = meeting_->ticks();
  const double cutoff = ledger_.best() ? system_->cutoff_for(ledger_.best()->cost) : halves::System::kNoCutoff;
  std::optional<Assignment> proposal = meeting_->run(ticks, cutoff);
  const std::uint64_t spent = meeting_->ticks() - before + (proposal ? pass : 0);
  if (proposal && evaluate(model, *proposal) && ledger_.offer(ledger_.complete(std::move(*proposal)))) gained_ = true;
  if (meeting_->over()) end_meeting();
  return spent;
}

std::string HalvesEngine::report() const {
  return std::to_string(meetings_).append(" meetings of up to ").append(std::to_string(width_)).append(" variables");
}

}  // namespace ratchet
