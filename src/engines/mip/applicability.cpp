#include "engines/mip/applicability.hpp"

#include <algorithm>

#include "lp/linear_program.hpp"

namespace ratchet::mip {

bool suits_relaxation(const SharedModel& shared) {
  constexpr RowId kMostRows = 100'000;
  constexpr std::size_t kMostLiterals = 3'000'000;
  const Model& model = shared.model();
  if (!lp::kAvailable || model.rows.size() == 0 || model.rows.size() > kMostRows ||
      model.rows.literal_count() > kMostLiterals)
    return false;
  const auto soft = std::ranges::count_if(shared.relaxers(), [](Lit relaxer) { return relaxer != kFalse; });
  return !model.clausal() || 10 * (std::ssize(model.objective.terms) - soft) > 9 * (model.variable_count - soft);
}

}  // namespace ratchet::mip
