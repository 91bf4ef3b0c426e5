#include "api/projection.hpp"

#include <numeric>
#include <set>

#include "api/access.hpp"

namespace ratchet {
namespace {

void add_bits(const BinaryInteger& integer, std::set<Var>& variables) {
  for (std::uint32_t place = 0; place < integer.bit_count; ++place) variables.insert(integer.bit(place).var());
}

// The values of a continuous variable between its steps could never be listed.
std::vector<Var> all_but_continuous(const Names& names) {
  std::vector<Var> variables(names.size());
  std::iota(variables.begin(), variables.end(), 0);
  for (const IntegerVariable& integer : names.integers) {
    if (integer.continuous)
      std::fill_n(variables.begin() + names.bits_of(integer).lowest_bit.var(), integer.bit_count, kNoVar);
  }
  std::erase(variables, kNoVar);
  return variables;
}

// Returns whether there is any.
bool add_with_prefix(std::string_view prefix, const Names& names, std::set<Var>& variables) {
  bool any = false;
  for (const IntegerVariable& integer : names.integers) {
    if (integer.continuous || !integer.name.starts_with(prefix)) continue;
    add_bits(names.bits_of(integer), variables);
    any = true;
  }
  for (Var var = 0; var < names.size() && names.integers.empty(); ++var) {
    if (!names.spelling(var).starts_with(prefix)) continue;
    variables.insert(var);
    any = true;
  }
  return any;
}

void add_named(const std::string& name, const Names& names, NameIndex& index, std::set<Var>& variables) {
  if (const std::optional<std::uint32_t> place = index.find_integer(names, name)) {
    if (names.integers[*place].continuous)
      throw std::invalid_argument("'" + name + "' is continuous, so its values cannot be listed");
    return add_bits(names.bits_of(names.integers[*place]), variables);
  }
  if (const Var var = index.find(names, name); var != kNoVar) {
    variables.insert(var);
  } else if (!name.ends_with('*') ||
             !add_with_prefix(std::string_view(name).substr(0, name.size() - 1), names, variables)) {
    throw std::invalid_argument("no variable is named '" + name + "'");
  }
}

}  // namespace

std::vector<Var> variables_of(const Projection& projection, const Names& names) {
  if (projection.variables.empty() && projection.names.empty()) return all_but_continuous(names);
  std::set<Var> variables;
  for (const Literal literal : projection.variables) {
    const std::uint32_t number = variable_number(literal);
    const Var var = names.variable_of(number);
    if (var == kNoVar) throw std::invalid_argument("the problem does not use the variable " + std::to_string(number));
    const AddedInteger* const integer = find_added(names.added, number);
    add_bits(integer != nullptr ? integer->bits_from(var) : BinaryInteger{0, Lit(var), 1}, variables);
  }
  NameIndex index;
  for (const std::string& name : projection.names) add_named(name, names, index, variables);
  return {variables.begin(), variables.end()};
}

}  // namespace ratchet
