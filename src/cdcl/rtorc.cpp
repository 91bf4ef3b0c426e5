#include "cdcl/rtorc.hpp"

namespace ratchet::cdcl {
namespace {

double intensity_of(const Row& row, const std::vector<Lit>& objective) {
  const auto has_cost = [&](std::uint32_t position) {
    return objective[row.literals[position].var()] == row.literals[position];
  };
  Integer degree = row.degree();
  std::uint32_t violated_soft_count = 0;
  for (std::uint32_t position = 0; position < row.size() && degree > 0; ++position) {
    if (has_cost(position)) {
      ++violated_soft_count;
    } else {
      degree -= row.coefficient(position);
    }
  }
  std::uint32_t needed = 0;
  for (std::uint32_t position = 0; position < row.size() && degree > 0; ++position) {
    if (!has_cost(position)) continue;
    degree -= row.coefficient(position);
    ++needed;
  }
  return needed == 0 ? 0 : static_cast<double>(needed) / violated_soft_count;
}

}  // namespace

double potential_conflict_intensity(const Model& model) {
  const std::vector<Lit> objective = cost_literals(model);
  double sum = 0;
  for (RowId row = 0; row < model.rows.size(); ++row) sum += intensity_of(model.rows[row], objective);
  return sum / std::max<RowId>(1, model.rows.size());
}

Rtorc::Rtorc(const Model& model, const RtorcSettings& settings)
    : settings_(settings), term_count_(static_cast<double>(model.objective.terms.size())) {
  if (!settings.enabled || potential_conflict_intensity(model) >= settings.pci_limit) return;
  cost_literals_ = cost_literals(model);
  activities_.resize(cost_literals_.size(), 0);
}

void Rtorc::note_conflict(std::span<const Lit> literals, const Trail& trail) {
  for (const Lit lit : literals) {
    if (lit.var() >= cost_literals_.size() || cost_literals_[lit.var()] != lit || !trail.is_false(lit)) continue;
    ++activities_[lit.var()];
    ++total_;
  }
  if (++conflicts_ % settings_.decay_period != 0) return;
  for (double& activity : activities_) activity *= settings_.decay;
  total_ *= settings_.decay;
}

Lit Rtorc::phase(Lit in_best_solution) const {
  const Var var = in_best_solution.var();
  const bool optimistic =
      var < cost_literals_.size() && cost_literals_[var] != kFalse && activities_[var] * term_count_ < total_;
  return optimistic ? ~cost_literals_[var] : in_best_solution;
}

}  // namespace ratchet::cdcl
