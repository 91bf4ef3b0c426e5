#include "api/costs.hpp"

#include <stdexcept>

#include "api/access.hpp"
#include "problem/float_reading.hpp"
#include "problem/floats.hpp"

namespace ratchet {

// Among many doubles with random digits, some look like fractions by chance. Their common denominator would grow
// without end, so beyond that of the doubles' own digits a weight stays the decimal that it is.
Fraction weight_of(const Number& number, const Units& units) {
  constexpr std::int64_t kLargestDenominator = 10'000'000'000'000'000;
  if (!Access::is_floating(number)) return Access::fraction_of(number);
  const Fraction meant = Access::fraction_of(meant_by(number));
  const Integer refinement = (meant / units.unit).denominator();
  const bool affordable = refinement == 1 || refinement * units.unit.denominator() <= kLargestDenominator;
  return affordable || meant.to_decimal() ? meant : Access::fraction_of(number);
}

void check_weight(const Number& weight) {
  if (weight < 0 && meant_by(weight) < 0)
    throw std::invalid_argument("a weight must not be negative, but is " + weight.to_string());
}

Integer cost_of_target(const Number& target, const Units& units) {
  Fraction value = Access::fraction_of(target);
  if (Access::is_floating(target)) {
    const floats::Reading reading = floats::reading_of(Access::decimal_of(target));
    const double slack = units.goal == Goal::maximise ? -reading.error : reading.error;
    value = reading.value() + Fraction(floats::decimal_of(slack));
  }
  const std::optional<Decimal> decimal = value.to_decimal();
  return decimal ? units.cost_of(*decimal) : ((value - units.offset) / units.step()).floor();
}

std::optional<double> relative_gap(const Number& cost, const Number& bound) {
  if (cost == bound) return 0;
  if (cost == 0) return std::nullopt;
  const Fraction gap = absolute(Access::fraction_of(bound) / Access::fraction_of(cost) - Fraction(1));
  return ratio(gap.numerator(), gap.denominator());
}

std::function<bool(const Integer&, const Integer&)> gap_test_of(const Options& options, const Units& units) {
  if (!options.gap && !options.absolute_gap) return {};
  const Fraction relative = Access::fraction_of(meant_by(options.gap.value_or(0)));
  const Fraction most = Access::fraction_of(meant_by(options.absolute_gap.value_or(0)));
  return [=](const Integer& cost, const Integer& bound) {
    return Fraction(cost - bound) * units.unit <= std::max(most, relative * absolute(units.exact(cost)));
  };
}

}  // namespace ratchet
