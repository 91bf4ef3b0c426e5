#include "lp/dual_bound.hpp"

#include <algorithm>
#include <cmath>

namespace ratchet::lp {

ScaledObjective dual_bound(const Rows& rows, const Objective& objective, std::span<const double> multipliers,
                           const std::function<void(RowId, const Integer&)>& on_row) {
  // Enough digits to lose little of the bound, and few enough for the result to be a narrow row.
  constexpr int kDigits = 34;
  const auto usable = [&](RowId row) {
    return multipliers[row] > 0 && multipliers[row] < 1e18 && rows[row].size() > 0;
  };
  double largest = 1;
  for (const Term& term : objective.terms) largest = std::max(largest, ratio(term.coefficient, 1));
  for (RowId row = 0; row < rows.size(); ++row) {
    if (usable(row)) largest = std::max(largest, multipliers[row] * ratio(rows[row].coefficient(0), 1));
  }
  const std::int64_t scale = std::int64_t{1} << (kDigits - std::min(kDigits, std::ilogb(largest)));

  Objective rest = objective;
  rest.offset *= scale;
  for (Term& term : rest.terms) term.coefficient *= scale;
  for (RowId id = 0; id < rows.size(); ++id) {
    const Integer factor = usable(id) ? std::llround(multipliers[id] * static_cast<double>(scale)) : 0;
    if (factor == 0) continue;
    if (on_row) on_row(id, factor);
    const Row row = rows[id];
    rest.offset += factor * row.degree();
    for (std::uint32_t at = 0; at < row.size(); ++at)
      rest.terms.push_back({-factor * row.coefficient(at), row.literals[at]});
  }
  rest.offset += Normaliser().merge(rest.terms);
  return {std::move(rest), scale};
}

}  // namespace ratchet::lp
