#include "wcnf/writer.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>

#include "model/relaxers.hpp"

namespace ratchet::wcnf {
namespace {

// What unit clauses force is a constant. OPB has no other way to state one, and it may cancel a negative offset.
Objective without_forced_terms(const Model& model) {
  std::vector<bool> forced(model.literal_codes(), false);
  for (RowId row = 0; row < model.rows.size(); ++row) {
    if (model.rows.literals(row).size() == 1) forced[model.rows.literals(row).front().code()] = true;
  }
  Objective objective{model.objective.offset, {}};
  for (const Term& term : model.objective.terms) {
    forced[term.literal.code()] ? void(objective.offset += term.coefficient) : objective.terms.push_back(term);
  }
  return objective;
}

void check_ranges(const Instance& instance, const Objective& objective) {
  Integer total = std::max(objective.offset, Integer());
  bool fits = total.fits_int64();
  for (const Term& term : objective.terms) {
    total += term.coefficient;
    fits = fits && term.coefficient.fits_int64();
  }
  if (!fits || total >= *Integer::parse("18446744073709551615")) {
    throw std::range_error("WCNF needs weights below 2^63 that sum to less than 2^64 - 1");
  }
  if (instance.names->largest_number() + instance.model.variable_count - instance.names->size() >
      kLargestVariableNumber) {
    throw std::range_error("WCNF has no numbers left for the added variables");
  }
}

void write_legend(const Instance& instance, const Integer& offset, std::ostream& out) {
  const Names& names = *instance.names;
  const Integer lost = std::min(offset, Integer());  // no weight is negative
  if (instance.goal == Goal::maximise) {
    out << "c the original objective is " << -lost << " minus the cost\n";
  } else if (lost < 0) {
    out << "c the original objective is the cost minus " << -lost << '\n';
  }
  for (Var var = 0; var < names.size(); ++var) {
    const std::int64_t number = names.number_of(var);
    if (number >= names.first_alias) out << "c variable " << number << " is " << names.spelling(var) << '\n';
  }
}

}  // namespace

void write_values(const Names& names, const Assignment& values, std::ostream& out) {
  constexpr std::uint64_t kChunkBits = 1U << 16U;
  const std::uint64_t bits = names.largest_numbered();
  out << "v ";
  std::string chunk;
  Var var = 0;
  for (std::uint64_t first = 1; first <= bits; first += kChunkBits) {
    chunk.assign(std::min(kChunkBits, bits + 1 - first), '0');
    for (; var < names.numbers.size() && names.numbers[var] < first + chunk.size(); ++var) {
      chunk[names.numbers[var] - first] = values[var] ? '1' : '0';
    }
    out << chunk;
  }
  out << '\n';
}

void write_instance(const Instance& instance, std::ostream& out) {
  const Model& model = instance.model;
  const Objective objective = without_forced_terms(model);
  check_ranges(instance, objective);
  write_legend(instance, objective.offset, out);
  const Names& names = *instance.names;
  const auto put = [&](Lit lit) { out << (lit.negated() ? " -" : " ") << names.number_of_any(lit.var()); };

  std::vector<const Integer*> unwritten_cost(model.variable_count, nullptr);
  for (const Term& term : objective.terms) unwritten_cost[term.literal.var()] = &term.coefficient;
  const std::vector<Lit> relaxers = find_relaxers(model);
  for (RowId row = 0; row < model.rows.size(); ++row) {
    const Var var = relaxers[row].var();
    const bool soft =
        var != kNoVar && unwritten_cost[var] != nullptr && var >= names.size();  // the user's must keep a value
    soft ? out << *std::exchange(unwritten_cost[var], nullptr) : out << 'h';
    for (const Lit lit : model.rows.literals(row)) {
      if (!soft || lit != relaxers[row]) put(lit);
    }
    out << " 0\n";
  }
  for (const Term& term : objective.terms) {
    if (unwritten_cost[term.literal.var()] == nullptr) continue;
    out << term.coefficient;
    put(~term.literal);
    out << " 0\n";
  }
  if (objective.offset > 0) out << objective.offset << " 0\n";
}

}  // namespace ratchet::wcnf
