#include "search/relaxation/dual_reasons.hpp"

#include <algorithm>
#include <cmath>

#include "cdcl/fixed_literals.hpp"

namespace ratchet::relaxation {
namespace {

double magnitude(const Narrow& row) {
  auto sum = std::abs(static_cast<double>(row.degree));
  for (const Narrow::Term& term : row.terms) sum += static_cast<double>(term.coefficient);
  return sum;
}

Integer integer_of(Int128 number) {
  constexpr std::int64_t kWord = std::int64_t{1} << 62;
  const auto low = static_cast<std::int64_t>(number % kWord);
  return number == low ? Integer(low) : integer_of(number / kWord) * kWord + low;
}

double power_of_two_below(double number) { return number >= 1 ? std::ldexp(1, std::ilogb(number)) : 0; }

}  // namespace

void DualReasons::follow_best() {
  if (std::exchange(version_, shared_.version()) == shared_.version()) return;
  const Integer& cost = shared_.best()->cost;
  const Integer& unit = relaxation_.cost_unit();
  auto [terms, degree] = shared_.model().objective.below(cost);
  proof::Writer* const writer = solver_.proof();
  const proof::Id whole = writer != nullptr ? writer->below(cost, 1, writer->derivation()) : proof::kNoId;
  std::optional<proof::Derivation> steps;
  if (writer != nullptr) steps = writer->derivation(whole);

  Narrow row;
  std::int64_t total = 0;
  for (const auto& [coefficient, lit] : terms) {
    if (!relaxation_.has_column(lit.var())) {
      if (solver_.trail().is_true(lit)) degree -= coefficient;
      if (steps) cdcl::drop_if_fixed(solver_.trail(), *writer, coefficient, lit, *steps);
      continue;
    }
    const std::int64_t units = relaxation_.cost_in_units(coefficient, lit.var());
    degree -= coefficient - unit * units;
    if (steps) steps->add_axiom(~lit, coefficient - unit * units);
    if (units > 0) row.terms.push_back({units, lit});
    total += units;
  }
  solver_.charge(20 + 10 * terms.size());
  if (degree > 0) {  // otherwise every point of the relaxation beats the cost
    degree = (degree + unit - 1) / unit;
    row.degree = std::min(degree, Integer(total + 1)).to_int64();
    if (steps) row.proof_id = writer->by_cutting_planes(steps->divide(unit).lower_degree(degree - row.degree));
    relaxation_.set_most_cost(total - row.degree);
    std::swap(cost_row_, row);
  }
  for (const proof::Id id : {whole, row.proof_id}) {
    if (writer != nullptr) writer->remove(id);
  }
}

// A bound that the bits give needs no row, as the sum's terms on those bits are false.
std::vector<DualReasons::Multiple> DualReasons::multiples_of(const lp::Entries& by_row, const lp::Entries& by_column,
                                                             double unit) const {
  std::vector<Multiple> multiples;
  for (const auto& [row, multiplier] : by_row) {
    const PoolRow& source = relaxation_.row(row);
    const double factor = unit * multiplier / source.scale;
    if (factor > 0) multiples.push_back({&source.row, factor});
    if (factor < 0 && source.opposite) multiples.push_back({&*source.opposite, -factor});
  }
  for (const auto& [column, multiplier] : by_column) {
    if (const Narrow* const row = relaxation_.bound_row(column, multiplier < 0))
      multiples.push_back({row, unit * std::abs(multiplier) / relaxation_.step(column)});
  }
  std::erase_if(multiples, [](const Multiple& multiple) { return !std::isfinite(multiple.factor); });
  return multiples;
}

std::vector<DualReasons::Multiple> DualReasons::duals(double unit) const {
  const lp::DualSimplex& simplex = relaxation_.simplex();
  lp::Entries reduced_costs;
  for (const lp::Index column : relaxation_.integer_columns()) {
    if (simplex.reduced_cost(column) != 0) reduced_costs.push_back({column, simplex.reduced_cost(column)});
  }
  return multiples_of(simplex.duals(), reduced_costs, unit * relaxation_.cost_scale());
}

DualReasons::Sizes DualReasons::sizes_of(std::span<const Multiple> multiples) const {
  Sizes sizes;
  for (const auto& [row, factor] : multiples) {
    const double size = magnitude(*row);
    sizes.of_rows += size;
    sizes.of_sum += factor * size;
    solver_.charge(10 + 2 * row->terms.size());
  }
  return sizes;
}

// The factors are scaled by the least power of two at which rounding them loses less than the precision.
Narrow DualReasons::add_up(std::span<const Multiple> multiples, const Sizes& sizes, double precision) {
  constexpr double kLargestWideSum = 0x1p120;
  const double scale = power_of_two_below(std::min(sizes.of_rows / precision, kLargestWideSum / sizes.of_sum));
  proof::Writer* const writer = solver_.proof();
  std::optional<proof::Derivation> steps;
  if (writer != nullptr) steps = writer->derivation();
  sum_.grow(solver_.trail().variable_count());
  for (const auto& [row, factor] : multiples) {
    const auto whole = static_cast<Int128>(std::nearbyint(factor * scale));
    sum_.add(*row, whole);
    if (steps) steps->add(row->proof_id, integer_of(whole));
  }
  Narrow sum = narrowed(sum_.take(), steps ? &*steps : nullptr);
  if (steps) sum.proof_id = writer->by_cutting_planes(*steps);
  solver_.charge(2 * sum.terms.size());
  return sum;
}

// By division. The terms that are not false first give up their remainders, so a conflict stays one.
Narrow DualReasons::narrowed(const cdcl::Linear<Int128>& sum, proof::Derivation* steps) const {
  Int128 total = sum.degree < 0 ? -sum.degree : sum.degree;
  for (const auto& term : sum.terms) total += term.coefficient;
  const int shift = std::max(0, std::ilogb(1 + static_cast<double>(total) / kLargestSum));
  const Int128 mask = (Int128{1} << shift) - 1;
  Int128 degree = sum.degree;
  Narrow row;
  row.terms.reserve(sum.terms.size());
  for (const auto& [coefficient, lit] : sum.terms) {
    const Int128 given_up = shift == 0 || solver_.trail().is_false(lit) ? 0 : coefficient & mask;
    degree -= given_up;
    if (steps != nullptr) steps->add_axiom(~lit, integer_of(given_up));
    if (coefficient > given_up)
      row.terms.push_back({static_cast<std::int64_t>((coefficient - given_up + mask) >> shift), lit});
  }
  row.degree = static_cast<std::int64_t>((degree + mask) >> shift);
  if (steps != nullptr) steps->divide(integer_of(mask + 1));
  return row;
}

Narrow DualReasons::from_ray() {
  const lp::DualSimplex& simplex = relaxation_.simplex();
  const std::vector<Multiple> multiples =
      multiples_of(simplex.ray(), simplex.ray_by_column(relaxation_.integer_columns()), 1);
  return add_up(multiples, sizes_of(multiples), 1e-6);
}

Narrow DualReasons::from_duals() {
  std::vector<Multiple> multiples = duals(1);
  Sizes sizes = sizes_of(multiples);
  multiples.push_back({&cost_row_, 1});
  sizes.of_sum += sizes_of(std::span(multiples).last(1)).of_sum;
  return add_up(multiples, sizes, 1e-2);
}

// Linear search takes the reduced costs as a row, which is much faster in 64 bits. So they pass that size only if the
// bound would otherwise be visibly worse.
void DualReasons::share_bound() {
  const Objective& objective = shared_.model().objective;
  const double unit = ratio(relaxation_.cost_unit(), 1);
  const std::vector<Multiple> multiples = duals(unit);
  const Sizes sizes = sizes_of(multiples);
  const double fine = std::min(sizes.of_rows / 1e-2, (kLargestSum - sizes.of_rows) / sizes.of_sum);
  const double coarse = sizes.of_rows / (1 + 1e-4 * unit * std::abs(relaxation_.bound()));
  const double multiplier = power_of_two_below(std::max({1.0, fine, coarse}));
  const Integer scale = nearest_integer(multiplier);
  proof::Writer* const writer = solver_.proof();
  std::optional<proof::Derivation> steps;
  if (writer != nullptr) steps = writer->derivation();

  ScaledObjective reduced{{objective.offset * scale, {}}, scale};
  std::vector<Term>& terms = reduced.objective.terms;
  for (const auto& [coefficient, lit] : objective.terms) terms.push_back({coefficient * scale, lit});
  for (const auto& [row, factor] : multiples) {
    const Integer whole = nearest_integer(factor * multiplier);
    reduced.objective.offset += whole * row->degree;
    for (const auto& [coefficient, lit] : row->terms) terms.push_back({-whole * coefficient, lit});
    if (steps) steps->add(row->proof_id, whole);
  }
  solver_.charge(10 * terms.size());
  reduced.objective.offset += Normaliser().merge(terms);

  const cdcl::Trail& trail = solver_.trail();
  std::erase_if(terms, [&](const Term& term) {
    if (trail.is_true(term.literal)) reduced.objective.offset += term.coefficient;
    if (steps && trail.is_true(term.literal)) steps->add(writer->unit(term.literal), term.coefficient);
    if (steps && trail.is_false(term.literal)) steps->add_axiom(term.literal, term.coefficient);
    return !trail.is_open(term.literal);
  });
  if (steps) reduced.proof_id = writer->keep(writer->by_cutting_planes(*steps));
  shared_.offer_reduced_costs(std::move(reduced), writer);
}

}  // namespace ratchet::relaxation
