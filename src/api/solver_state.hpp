#pragma once

#include <atomic>
#include <stdexcept>

#include "api/box_search.hpp"
#include "api/costs.hpp"
#include "api/lexicographic_search.hpp"
#include "api/pareto_search.hpp"
#include "api/statements.hpp"

namespace ratchet {

// What a Solver holds, and the way between the user's literals and numbers and the model's.
struct Solver::State {
  explicit State(Instance instance = {}, const Cluster& ranks = {})
      : statements(instance), open(instance.open), cluster(ranks), session(std::move(instance), ranks) {
    session.on_renaming([this](std::span<const Var> renamed) { ledger.follow(renamed); });
  }

  Editor& edit() {
    if (open) refuse_open(*open, "add to the problem");
    if (!std::exchange(is_edited, true)) ledger = CostLedger(finished());
    return session.edit();
  }
  const Instance& finished() { return session.finished(); }

  template <class Add>
  void add_hard(Add add) {
    ModelBuilder& builder = edit().builder();
    const RowId first = builder.row_count();
    add(builder);
    statements.note_call({first, builder.row_count()});
  }

  Lit lit_of(Literal literal) { return Lit(edit().variable(variable_number(literal)), literal < 0); }

  void refuse_integer(Literal literal) {
    if (edit().find_integer(variable_number(literal)) != nullptr)
      throw std::invalid_argument(std::to_string(literal) + " is no literal, since its variable is an integer");
  }

  void check(const std::vector<Literal>& literals) {
    for (const Literal literal : literals) refuse_integer(literal);
  }

  void check(const std::vector<Summand>& sum) {
    for (const Summand& summand : sum) {
      if (summand.literal <= 0) refuse_integer(summand.literal);
    }
  }

  // Both check all before any becomes a variable.
  std::vector<Lit> lits_of(const std::vector<Literal>& literals) {
    check(literals);
    std::vector<Lit> lits;
    lits.reserve(literals.size());
    for (const Literal literal : literals) lits.push_back(lit_of(literal));
    return lits;
  }

  std::vector<BinaryInteger> operands_of(const std::vector<Summand>& sum) {
    check(sum);
    std::vector<BinaryInteger> operands;
    operands.reserve(sum.size());
    for (const Summand& summand : sum) {
      const Lit lit = lit_of(summand.literal);
      const AddedInteger* const integer = edit().find_integer(variable_number(summand.literal));
      operands.push_back(integer != nullptr ? integer->bits_from(lit.var()) : BinaryInteger{0, lit, 1});
    }
    return operands;
  }

  Integer cost_of(const Number& number) {
    Editor& editor = edit();
    const Fraction& unit = editor.units().unit;
    if (Access::is_int64(number) && unit.numerator() == 1) return unit.denominator() * number.to_int64();
    return editor.count_in_units(weight_of(number, editor.units()));
  }

  Literal literal_of(Lit lit) {
    const std::int64_t number = finished().names->number_of(lit.var());
    if (number > kLargestVariableNumber) throw std::invalid_argument("no number is left for that variable");
    return static_cast<Literal>(lit.negated() ? -number : number);
  }

  std::vector<Literal> literals_of(const std::optional<std::vector<Lit>>& lits, const std::string& what,
                                   const Number& value) {
    if (!lits) throw std::invalid_argument(what + " cannot be " + value.to_string());
    std::vector<Literal> literals;
    for (const Lit lit : *lits) literals.push_back(literal_of(lit));
    return literals;
  }

  Lit lit_named(std::string_view name) {
    const Var var = by_name.find(*finished().names, name);
    if (var == kNoVar) throw std::invalid_argument(std::string("no 0-1 variable is named '").append(name).append("'"));
    return Lit(var);
  }

  std::optional<std::vector<Lit>> lits_for(std::string_view name, const Decimal& value) {
    const Names& names = *finished().names;
    if (const std::optional<std::uint32_t> place = by_name.find_integer(names, name)) {
      std::optional<std::vector<Lit>> bits = names.bits_for(names.integers[*place], value);
      if (bits || !names.integers[*place].is_defined()) return bits;
      throw std::invalid_argument(
          std::string("'").append(name).append("' is left out of the search, so it has no literals"));
    }
    const Lit lit = lit_named(name);
    if (value != Decimal{0} && value != Decimal{1}) return std::nullopt;
    return std::vector{value == Decimal{1} ? lit : ~lit};
  }

  // Leaves out those whose variables the problem does not use.
  std::vector<Lit> find_lits(const std::vector<Literal>& literals) {
    std::vector<Lit> lits;
    for (const Literal literal : literals) {
      const Var var = finished().names->variable_of(variable_number(literal));
      if (var != kNoVar) lits.emplace_back(var, literal < 0);
    }
    return lits;
  }

  // Assuming a variable brings it into being.
  std::vector<Lit> assumed(const std::vector<Literal>& literals) {
    if (open && !literals.empty()) refuse_open(*open, "make assumptions");
    const auto is_integer = [&](Literal literal) {
      return find_added(finished().names->added, variable_number(literal));
    };
    std::vector<Lit> known = find_lits(literals);
    if (known.size() == literals.size() && std::ranges::none_of(literals, is_integer)) return known;
    lits_of(literals);
    return find_lits(literals);
  }

  Instance copy_with_units(const std::vector<Literal>& literals) {
    const std::vector<Lit> units = assumed(literals);
    Instance copy = finished();
    copy.model = with_units(std::move(copy.model), units);
    return copy;
  }

  Model model_under(const std::vector<Lit>& assumptions) { return with_units(finished().model, assumptions); }

  Result solve_open(const Options& options, std::vector<Lit> start) {
    if (boxes && options.start.empty()) start = boxes->best_literals();
    return boxes.emplace(finished(), options, cluster).solve(start);
  }

  Statements statements;
  std::shared_ptr<const OpenProblem> open;
  Cluster cluster;
  Session session;
  CostLedger ledger;
  bool is_edited = false;                     // a file that is only solved needs no ledger
  std::optional<BoxSearch> boxes;             // the last solve, if the problem is open
  std::optional<LexicographicSearch> levels;  // likewise, if it has several objectives
  std::optional<ParetoSearch> front;
  NameIndex by_name;
  std::atomic<bool> claimed = false;
};

}  // namespace ratchet
