#include "tools/check.hpp"

#include <algorithm>

#include "formats/answer_reader.hpp"
#include "formats/input/printable.hpp"
#include "formats/integer_program/special_sets.hpp"
#include "problem/floats.hpp"

namespace ratchet::tools {
namespace {

using input::Transcript;
using Values = std::vector<Fraction>;  // by variable of the transcript

Fraction value_of(Lit lit, const Values& values) {
  const Fraction value = lit.var() == kNoVar ? Fraction(1) : values[lit.var()];
  return lit.negated() ? Fraction(1) - value : value;
}

bool is_true(Lit lit, const Values& values) {
  return lit.var() == kNoVar ? lit == kTrue : values[lit.var()].numerator() == (lit.negated() ? 0 : 1);
}

Fraction sum_of(const std::vector<Term>& terms, const Values& values) {
  Fraction sum;
  for (const auto& [coefficient, lit] : terms) sum = sum + Fraction(coefficient) * value_of(lit, values);
  return sum;
}

bool applies(const Constraint& constraint, const Values& values) {
  return std::ranges::all_of(constraint.conditions, [&](Lit lit) { return is_true(lit, values); });
}

// The order is that of a sum and the bound.
bool is_allowed(std::strong_ordering order, Relation relation) {
  switch (relation) {
    case Relation::at_least: return std::is_gteq(order);
    case Relation::at_most: return std::is_lteq(order);
    case Relation::above: return std::is_gt(order);
    case Relation::below: return std::is_lt(order);
    case Relation::equal: return std::is_eq(order);
    default: return std::is_neq(order);
  }
}

bool holds(const Constraint& constraint, const Values& values) {
  return !applies(constraint, values) ||
         is_allowed(sum_of(constraint.terms, values) <=> Fraction(constraint.bound), constraint.relation);
}

// Of a linear constraint: whether it stays as true or as false as it is, for ever along the line through both points.
bool keeps_truth(const Constraint& constraint, const Values& here, const Values& next) {
  const Fraction sum = sum_of(constraint.terms, here);
  const std::strong_ordering order = sum <=> Fraction(constraint.bound);
  const std::strong_ordering slope = sum_of(constraint.terms, next) <=> sum;
  if (std::is_eq(slope) || slope == order) return true;
  const bool truth = is_allowed(order, constraint.relation);
  return truth == is_allowed(slope, constraint.relation) &&
         truth == is_allowed(std::strong_ordering::equal, constraint.relation);
}

// With every member that is not 0 at either point.
bool holds(const Transcript::Set& set, const Values& here, const Values& next) {
  std::vector<bool> non_zero;
  for (const Var member : set.members) non_zero.push_back(here[member] != Fraction() || next[member] != Fraction());
  return integer_program::set_holds(set.type, non_zero);
}

class Checker {
 public:
  Checker(std::string name, const Instance& instance, const Transcript& transcript, std::ostream& out)
      : name_(std::move(name)),
        names_(*instance.names),
        units_{instance.units},
        is_open_(instance.open != nullptr),
        transcript_(transcript),
        out_(out),
        values_(std::max<std::size_t>(
            instance.model.variable_count,
            transcript.column_count + transcript.products.size() + transcript.comparisons.size())),
        costs_(transcript.objectives.size()) {
    for (const StatedObjective& further : instance.further.list) units_.push_back(further.units);
  }

  // Returns the fault, if there is one.
  std::optional<std::string> judge(const formats::Answer& answer) {
    if (auto fault = take_values(answer)) return fault;
    const std::uint64_t violated = list_violations();
    for (std::size_t place = 0; place < costs_.size(); ++place) {
      const auto& [terms, unit] = transcript_.objectives[place];
      costs_[place] = costs_[place] + units_[place].offset + sum_of(terms, values_) * unit;
    }
    if (violated > 0)
      return std::to_string(violated) +
             (violated == 1 ? " hard constraint is violated" : " hard constraints are violated");
    if (transcript_.top && costs_.front() >= Fraction(*transcript_.top)) {
      return "the cost " + costs().append(" is not below the top ").append(transcript_.top->to_string());
    }
    if (answer.status == "UNSATISFIABLE") return "it says UNSATISFIABLE, but gives a solution";
    if (answer.status == "UNBOUNDED" && !is_open_) return "it says UNBOUNDED, but the cost has a bound";
    if (auto fault = answer.cost ? judge_costs(answer) : std::nullopt) return fault;
    return answer.ray.empty() ? std::nullopt : judge_ray(answer);
  }

  std::string costs() const {
    std::string text;
    for (std::size_t place = 0; place < costs_.size(); ++place)
      text.append(place > 0 ? " " : "").append(units_[place].printed(costs_[place]).to_string());
    return text;
  }

 private:
  // With one objective, other solvers put more than the cost on the line.
  std::optional<std::string> judge_costs(const formats::Answer& answer) const {
    std::vector<Decimal> stated{*answer.cost};
    if (costs_.size() > 1) stated.insert(stated.end(), answer.further_costs.begin(), answer.further_costs.end());
    const bool may_be_rounded = !names_.integers.empty();
    bool holds = stated.size() == costs_.size();
    std::string text;
    for (std::size_t place = 0; place < stated.size(); ++place) {
      holds = holds && (stated[place] == units_[place].printed(costs_[place]) ||
                        (may_be_rounded && floats::stands_for(stated[place], costs_[place])));
      text.append(" ").append(stated[place].to_string());
    }
    return holds ? std::nullopt : std::optional("the solution costs " + costs() + ", but the last o line says" + text);
  }

  std::optional<std::string> take_values(const formats::Answer& answer) {
    std::vector<bool> given(transcript_.variables.size(), false);
    if (auto fault = names_.integers.empty() ? take_literals(answer, given) : take_integers(answer, given))
      return fault;
    const auto missing = static_cast<Var>(std::find(given.begin(), given.end(), false) - given.begin());
    if (missing < given.size()) {
      return (names_.integers.empty() ? names_.spelling(missing) : names_.integers[missing].name) + " has no value";
    }
    for (const auto& [result, factors] : transcript_.products) {
      Fraction product(1);
      for (const Lit factor : factors) product = product * value_of(factor, values_);
      if (result.var() != kNoVar) values_[result.var()] = result.negated() ? Fraction(1) - product : product;
    }
    for (const auto& [result, constraint] : transcript_.comparisons)
      values_[result.var()] = Fraction(holds(constraint, values_) ? 1 : 0);
    return std::nullopt;
  }

  // Returns false if the variable has another value already.
  bool give(Var place, const Fraction& value, std::vector<bool>& given) {
    Fraction& stored = values_[transcript_.variables[place]];
    if (given[place] && stored != value) return false;
    given[place] = true;
    stored = value;
    return true;
  }

  std::optional<std::string> take_literals(const formats::Answer& answer, std::vector<bool>& given) {
    for (const Lit lit : answer.literals) {
      if (!give(lit.var(), Fraction(lit.negated() ? 0 : 1), given))
        return names_.spelling(lit.var()) + " is both true and false";
    }
    return std::nullopt;
  }

  // One that has no bits may be left out: it has a single value, or a definition.
  std::optional<std::string> take_integers(const formats::Answer& answer, std::vector<bool>& given) {
    for (const auto& [place, written] : answer.integers) {
      const IntegerVariable& integer = names_.integers[place];
      if (!integer.continuous && !written.is_whole()) return integer.name + " is no integer";
      if (!integer.is_defined() && !give(place, integer.meant_by(written), given))
        return integer.name + " has two values";
    }
    for (Var place = 0; place < given.size(); ++place) {
      const IntegerVariable& integer = names_.integers[place];
      if (!given[place] && integer.bit_count == 0 && !integer.is_defined())
        give(place, names_.exact_value_of(integer, {}), given);
    }
    const auto defined_value = [&](Var place) {
      return names_.integers[place].continuous->defined_by([&](Var other) { return values_[other]; });
    };
    for (const auto& [place, written] : answer.integers) {
      if (!names_.integers[place].is_defined()) continue;
      const Fraction defined = defined_value(place);
      if (!give(place, is_near(written, defined) ? defined : Fraction(written), given))
        return names_.integers[place].name + " has two values";
    }
    for (Var place = 0; place < given.size(); ++place) {
      if (!given[place] && names_.integers[place].is_defined()) give(place, defined_value(place), given);
    }
    return std::nullopt;
  }

  // A product of which one factor stays is linear along the ray, so one step tells how all sums go on.
  std::optional<std::string> judge_ray(const formats::Answer& answer) const {
    Values next = values_;
    for (const auto& [place, change] : answer.ray) {
      if (!names_.integers[place].continuous && !change.is_whole())
        return "the ray changes " + names_.integers[place].name + " by a fraction";
      next[place] = next[place] + Fraction(change);
    }
    const auto moves = [&](Lit lit) { return next[lit.var()] != values_[lit.var()]; };
    for (const auto& [result, factors] : transcript_.products) {
      if (std::ranges::all_of(factors, moves)) return "the ray changes both factors of a product";
      next[result.var()] = value_of(factors.front(), next) * value_of(factors.back(), next);
    }
    const auto fault_at = [](std::uint64_t line) {
      return "the ray leads to a violation of line " + std::to_string(line);
    };
    for (const auto& [result, constraint] : transcript_.comparisons) {
      if (!keeps_truth(constraint, values_, next)) return "the ray changes whether the row of an indicator holds";
    }
    for (const Transcript::Statement& statement : transcript_.statements) {
      const Constraint& constraint = statement.constraint;
      const bool is_safe = !applies(constraint, values_) || keeps_truth(constraint, values_, next);
      if (!is_safe || std::ranges::any_of(constraint.conditions, moves)) return fault_at(statement.line);
    }
    for (const Transcript::Set& set : transcript_.sets) {
      if (!holds(set, values_, next)) return fault_at(set.line);
    }
    const std::vector<Term>& objective = transcript_.objectives.front().terms;
    if ((sum_of(objective, next) - sum_of(objective, values_)) * units_.front().step() >= Fraction())
      return "the ray does not improve the cost";
    return std::nullopt;
  }

  std::string describe(const Transcript::Statement& statement) const {
    if (!statement.wording) return "";
    const auto& [text, unit, left_side] = *statement.wording;
    const Fraction activity =
        left_side ? Continuous{.definition = *left_side}.defined_by([this](Var var) { return values_[var]; })
                  : sum_of(statement.constraint.terms, values_) * unit;
    return text + (text.empty() ? "" : "  ") + "(the left side is " + activity.to_string() + ')';
  }

  using ClauseLiteral = std::deque<Lit>::const_iterator;

  std::string describe(ClauseLiteral lit, const ClauseLiteral& end) {
    if (numbers_.empty()) {
      numbers_.resize(values_.size());
      for (Var place = 0; place < transcript_.variables.size(); ++place)
        numbers_[transcript_.variables[place]] = names_.number_of(place);
    }
    std::string text;
    for (; lit != end; ++lit)
      text.append(lit->negated() ? "-" : "").append(std::to_string(numbers_[lit->var()])) += ' ';
    return text + '0';
  }

  void list_soft(std::uint64_t line, const Decimal& weight, std::size_t objective) {
    out_ << name_ << ':' << line << ": violated: soft, weight " << weight.to_string();
    if (costs_.size() > 1) out_ << " in objective " << objective + 1;
    out_ << '\n';
    costs_[objective] = costs_[objective] + Fraction(weight);
  }

  // Returns the number of the hard ones, and adds the weights of the soft ones to the costs. But for sets, they are
  // listed in the order of their lines.
  std::uint64_t list_violations() {
    std::uint64_t count = 0;
    const auto list_hard = [&](std::uint64_t line, const std::string& description) {
      out_ << name_ << ':' << line << ": violated: hard\n";
      if (!description.empty()) out_ << "  " << input::printable(description) << '\n';
      ++count;
    };
    auto next = transcript_.statements.begin();
    const auto list_statements_up_to = [&](std::uint64_t line) {
      for (; next != transcript_.statements.end() && next->line <= line; ++next) {
        if (holds(next->constraint, values_)) continue;
        if (next->weight) {
          list_soft(next->line, *next->weight, next->objective);
        } else {
          list_hard(next->line, describe(*next));
        }
      }
    };
    auto first = transcript_.clause_literals.begin();
    auto weights = transcript_.clause_weights.begin();
    for (const Transcript::Clause& clause : transcript_.clauses) {
      list_statements_up_to(clause.line);
      const auto end = transcript_.clause_literals.begin() + static_cast<std::ptrdiff_t>(clause.end);
      const auto begin = std::exchange(first, end);
      const Decimal* const weight = clause.soft ? &*weights++ : nullptr;
      if (std::any_of(begin, end, [&](Lit lit) { return is_true(lit, values_); })) continue;
      if (weight != nullptr) {
        list_soft(clause.line, *weight, 0);
      } else {
        list_hard(clause.line, describe(begin, end));
      }
    }
    list_statements_up_to(std::numeric_limits<std::uint64_t>::max());
    for (const Transcript::Set& set : transcript_.sets) {
      if (!holds(set, values_, values_)) list_hard(set.line, set.text);
    }
    return count;
  }

  std::string name_;
  const Names& names_;
  std::vector<Units> units_;  // by objective
  bool is_open_;
  const Transcript& transcript_;
  std::ostream& out_;
  Values values_;
  std::vector<Fraction> costs_;
  std::vector<std::int64_t> numbers_;  // in the file, by variable of the transcript
};

bool judge_without_solution(const formats::Answer& answer, std::ostream& out) {
  if (answer.status == "UNSATISFIABLE" && !answer.cost) {
    out << "unchecked: it says UNSATISFIABLE, which a solution could refute but nothing here can confirm\n";
    return true;
  }
  if (answer.status == "UNKNOWN") {
    out << "unchecked: it has no solution\n";
    return true;
  }
  out << "wrong: it has no v line\n";
  return false;
}

}  // namespace

bool check(const std::string& instance_path, const std::string& answer_path, formats::ReadOptions options,
           std::ostream& out) {
  Transcript transcript;
  options.transcript = &transcript;
  const input::Document document = formats::read_file(instance_path, options);
  const Instance& instance = document.instance;
  input::Scanner scanner = formats::open_text(answer_path);
  const formats::Answer answer = formats::read_answer(scanner, *instance.names);
  for (const std::string& warning : document.warnings) out << "note: " << warning << '\n';
  if (!answer.has_values) return judge_without_solution(answer, out);

  if (answer.unknown_name)
    out << "note: the instance has no variable " << input::printable(*answer.unknown_name) << '\n';
  Checker checker(input::printable(formats::display_name(instance_path)), instance, transcript, out);
  if (const std::optional<std::string> fault = checker.judge(answer)) {
    out << "wrong: " << input::printable(*fault) << '\n';
    return false;
  }
  out << "valid: a solution";
  if (instance.units.goal != Goal::decide) out << " of cost " << checker.costs();
  if (answer.status == "OPTIMUM FOUND") out << "; that it is optimal is not checked";
  if (answer.status == "UNBOUNDED")
    out << (answer.ray.empty() ? "; that it is unbounded is not checked" : ", and a ray that improves it without end");
  out << '\n';
  return true;
}

}  // namespace ratchet::tools
