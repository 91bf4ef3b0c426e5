#pragma once

#include <span>
#include <vector>

#include "cdcl/settings.hpp"
#include "cdcl/trail.hpp"
#include "model/model.hpp"

namespace ratchet::cdcl {

// The potential conflict intensity (PCI): the mean share of a row's objective literals that must be true even if all
// its other literals are true.
double potential_conflict_intensity(const Model& model);

// RTORC, the relaxed "target optimum, rest conservative" of Zhao, Xiang, Li, Wang and Yin. Where the rows force few
// objective literals to be true, one is tried false unless its objective literal conflict decay sum (OLCDS) is above
// the mean.
class Rtorc {
 public:
  Rtorc(const Model& model, const RtorcSettings& settings);

  bool active() const { return !cost_literals_.empty(); }

  // Takes the literals of the constraint in conflict.
  void note_conflict(std::span<const Lit> literals, const Trail& trail);

  Lit phase(Lit in_best_solution) const;

 private:
  RtorcSettings settings_;
  std::vector<Lit> cost_literals_;  // by variable, or kFalse
  std::vector<double> activities_;
  double total_ = 0;
  double term_count_;
  std::uint64_t conflicts_ = 0;
};

}  // namespace ratchet::cdcl
