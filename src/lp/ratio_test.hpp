#pragma once

#include <optional>
#include <span>
#include <vector>

#include "lp/sparse_vector.hpp"

namespace ratchet::lp {

// The dual ratio test with bound flipping (Fourer; Kirillova, Gabasov and Kostyukova) and Harris's tolerance. The dual
// step passes breakpoints for as long as the bound still rises, and ends at one with a large pivot.
class RatioTest {
 public:
  struct Breakpoint {
    double step;   // at which its reduced cost changes sign
    double pivot;  // in absolute value
    double range;  // between its bounds
    Index variable;
  };

  void clear() { heap_.clear(); }
  void add(const Breakpoint& breakpoint) { heap_.push_back(breakpoint); }

  // The variable that enters, or nothing if all flips together do not mend the violation.
  std::optional<Index> choose(double violation, double primal_tolerance, double dual_tolerance);

  std::span<const Breakpoint> flips() const { return passed_; }
  std::size_t work() const { return 3 * heap_.size() + 30 * passed_.size(); }

 private:
  const Breakpoint& pass_next();

  std::vector<Breakpoint> heap_;
  std::vector<Breakpoint> passed_;
};

}  // namespace ratchet::lp
