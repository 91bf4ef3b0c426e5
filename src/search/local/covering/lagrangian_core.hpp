#pragma once

#include <vector>

#include "model/model.hpp"
#include "support/flat_lists.hpp"
#include "support/random.hpp"

namespace ratchet::covering {

// Picks the few sets of a wide covering problem that good covers are made of (Caprara, Fischetti and Toth): for each
// row, those with the least reduced costs. The multipliers come from the volume algorithm (Barahona and Anbil), and
// prove nothing.
class LagrangianCore {
 public:
  static bool is_wide(const Model& model) { return model.variable_count > 2 * kSetsPerRow * model.rows.size(); }

  explicit LagrangianCore(const Model& model);

  bool converged() const;
  std::uint64_t iterate(double best_cost);  // which is without the offset; returns the ticks

  // The model with only those sets in its rows, and the ones of this cover. Noise makes each call give another.
  Model around(const Assignment& cover, Random& random);

 private:
  static constexpr std::size_t kSetsPerRow = 8;
  static constexpr double kLargestStepSize = 0.2;

  double price(std::span<const double> multipliers);  // returns the bound that they give

  const Model& model_;
  FlatLists<RowId> rows_of_;
  std::vector<double> costs_;          // by variable
  std::vector<double> reduced_costs_;  // likewise
  std::vector<double> multipliers_;    // by row
  std::vector<double> direction_;      // likewise
  double best_bound_ = 0;
  double step_size_ = kLargestStepSize;
  std::uint32_t iterations_ = 0;
  std::uint32_t idle_iterations_ = 0;
};

}  // namespace ratchet::covering
