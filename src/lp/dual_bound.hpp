#pragma once

#include <functional>
#include <span>

#include "model/model.hpp"

namespace ratchet::lp {

// Subtracts multiples of the rows from the objective. The multipliers, one for each row, may be any guess: they are
// rounded to integers over a common scale and the rest is exact, so the result always holds (Neumaier and Shcherbina).
// With the duals of the linear relaxation, its offset is that bound and its terms are the reduced costs.
// `on_row` hears of each row that is used, with its whole factor.
ScaledObjective dual_bound(const Rows& rows, const Objective& objective, std::span<const double> multipliers,
                           const std::function<void(RowId, const Integer&)>& on_row = {});

}  // namespace ratchet::lp
