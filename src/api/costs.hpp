// A caller's weights, targets and gaps in a problem's units.
#pragma once

#include "problem/units.hpp"
#include "ratchet/options.hpp"

namespace ratchet {

// What a weight or a coefficient of the objective means, in a problem whose costs have these units so far.
Fraction weight_of(const Number& number, const Units& units);

void check_weight(const Number& weight);  // throws std::invalid_argument if it is negative by more than noise

// The greatest cost that meets the target.
Integer cost_of_target(const Number& target, const Units& units);

std::optional<double> relative_gap(const Number& cost, const Number& bound);  // see Result::gap()

// Whether a cost and a bound of the model are as close as the options ask. It is empty if they ask nothing.
std::function<bool(const Integer& cost, const Integer& bound)> gap_test_of(const Options& options, const Units& units);

}  // namespace ratchet
