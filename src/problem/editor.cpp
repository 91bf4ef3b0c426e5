#include "problem/editor.hpp"

#include <array>
#include <stdexcept>

namespace ratchet {

Integer Editor::count_in_units(const Fraction& weight) {
  const Fraction count = weight / units_.unit;
  if (const Integer& factor = count.denominator(); factor != 1) {
    units_.unit = units_.unit / Fraction(factor);
    for (Term& term : builder_.costs()) term.coefficient *= factor;
    // Even if it is 0, a new term tells the session that its bounds and cores are out of date.
    builder_.add_cost({offset_ * (factor - 1), kTrue});
  }
  return count.numerator();
}

std::uint32_t Editor::add_integer(const Integer& lower, const Integer& upper) {
  const AddedInteger integer{static_cast<std::uint32_t>(largest_number_ + 1), lower, upper};
  const BinaryInteger bits = integer.bits_from(builder_.variable_count());
  if (largest_number_ + 1 + bits.bit_count > kLargestVariableNumber)
    throw std::invalid_argument("no numbers are left for that integer");
  builder_.add_clause(std::array{~Lit(variable(integer.number))});
  for (std::uint32_t bit = 1; bit <= bits.bit_count; ++bit) variable(integer.number + bit);
  Constraint within{{}, Relation::at_most, upper};
  bits.append_to(within.terms, 1);
  builder_.add(within);
  return fresh_integers_.emplace_back(integer).number;
}

const AddedInteger* Editor::find_integer(std::uint32_t number) const {
  const AddedInteger* const earlier = find_added(names_->added, number);
  return earlier != nullptr ? earlier : find_added(fresh_integers_, number);
}

void Editor::add_objective(StatedObjective objective) {
  further_.list.push_back(std::move(objective));
  std::vector<Rank>& ranks = further_.ranks;
  if (!ranks.empty()) ranks.push_back({std::ranges::min(ranks, {}, &Rank::priority).priority - 1});
}

Instance Editor::finish(std::vector<Var>& renamed) && {
  const auto [numbers, variables] = fresh_.listing();
  renamed.clear();
  if (numbers.empty())
    return {.model = std::move(builder_).finish({}), .units = units_, .names = names_, .further = std::move(further_)};
  Names names{{}, names_->others, names_->declared, names_->first_alias, names_->integers, names_->added};
  names.added.insert(names.added.end(), fresh_integers_.begin(), fresh_integers_.end());
  std::vector<Var> leading;
  std::size_t fresh = 0;
  const auto take_fresh_below = [&, &numbers = numbers, &variables = variables](std::int64_t end) {
    for (; fresh < numbers.size() && numbers[fresh] < end; ++fresh) {
      names.numbers.push_back(numbers[fresh]);
      leading.push_back(variables[fresh]);
    }
  };
  Var var = 0;
  for (const std::uint32_t number : names_->numbers) {
    take_fresh_below(number);
    names.numbers.push_back(number);
    leading.push_back(var++);
  }
  take_fresh_below(kLargestVariableNumber + 1);
  while (var < names_->size()) leading.push_back(var++);
  renamed = renumbering(leading, builder_.variable_count());
  for (StatedObjective& further : further_.list) rename_variables(further.objective.terms, renamed);
  if (std::is_sorted(renamed.begin(), renamed.end())) renamed.clear();
  return {.model = std::move(builder_).finish(leading),
          .units = units_,
          .names = std::make_shared<const Names>(std::move(names)),
          .further = std::move(further_)};
}

}  // namespace ratchet
