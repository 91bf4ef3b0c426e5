#include "tools/check.hpp"

#include <algorithm>

#include "files/answer.hpp"
#include "input/printable.hpp"

namespace ratchet::tools {
namespace {

using input::Transcript;

class Checker {
 public:
  Checker(std::string name, const Instance& instance, const Transcript& transcript, std::ostream& out)
      : name_(std::move(name)),
        instance_(instance),
        transcript_(transcript),
        out_(out),
        values_(instance.model.variable_count) {}

  // Returns the fault, if there is one.
  std::optional<std::string> judge(const files::Answer& answer) {
    if (auto fault = take_values(answer)) return fault;
    const auto [violated, paid] = list_violations();
    cost_ = sum_of(transcript_.objective) + paid;
    if (violated > 0)
      return std::to_string(violated) +
             (violated == 1 ? " hard constraint is violated" : " hard constraints are violated");
    if (transcript_.top && cost_ >= *transcript_.top) {
      return "the cost " + cost_.to_string().append(" is not below the top ").append(transcript_.top->to_string());
    }
    if (answer.status == "UNSATISFIABLE") return "it says UNSATISFIABLE, but gives a solution";
    if (answer.cost && *answer.cost != cost_) {
      return "the solution costs " +
             cost_.to_string().append(", but the last o line says ").append(answer.cost->to_string());
    }
    return std::nullopt;
  }

  const Integer& cost() const { return cost_; }

 private:
  std::optional<std::string> take_values(const files::Answer& answer) {
    const Names& names = *instance_.names;
    std::vector<bool> given(names.size(), false);
    for (const Lit lit : answer.literals) {
      const Lit own(transcript_.variables[lit.var()], lit.negated());
      if (given[lit.var()] && !values_.holds(own)) return names.spelling(lit.var()) + " is both true and false";
      given[lit.var()] = true;
      values_.make_true(own);
    }
    const auto missing = static_cast<Var>(std::find(given.begin(), given.end(), false) - given.begin());
    if (missing < names.size()) return names.spelling(missing) + " has no value";
    for (const auto& [result, factors] : transcript_.products) {
      const bool all = std::ranges::all_of(factors, [&](Lit factor) { return values_.holds(factor); });
      if (result.var() != kNoVar) values_.make_true(result ^ !all);
    }
    return std::nullopt;
  }

  Integer sum_of(const std::vector<Term>& terms) const {
    Integer sum;
    for (const auto& [coefficient, lit] : terms) {
      if (lit.var() == kNoVar ? lit == kTrue : values_.holds(lit)) sum += coefficient;
    }
    return sum;
  }

  bool holds(const Constraint& constraint) const {
    const std::strong_ordering order = sum_of(constraint.terms) <=> constraint.bound;
    switch (constraint.relation) {
      case Relation::at_least: return std::is_gteq(order);
      case Relation::at_most: return std::is_lteq(order);
      case Relation::above: return std::is_gt(order);
      case Relation::below: return std::is_lt(order);
      case Relation::equal: return std::is_eq(order);
      default: return std::is_neq(order);
    }
  }

  // Returns the number of the hard ones and the weight of the soft ones.
  std::pair<std::uint64_t, Integer> list_violations() {
    std::pair<std::uint64_t, Integer> totals;
    for (const auto& [line, constraint, weight] : transcript_.statements) {
      if (holds(constraint)) continue;
      out_ << name_ << ':' << line << ": violated: ";
      if (weight) {
        out_ << "soft, weight " << *weight << '\n';
        totals.second += *weight;
      } else {
        out_ << "hard\n";
        ++totals.first;
      }
    }
    return totals;
  }

  std::string name_;
  const Instance& instance_;
  const Transcript& transcript_;
  std::ostream& out_;
  Assignment values_;
  Integer cost_;
};

bool judge_without_solution(const files::Answer& answer, std::ostream& out) {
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

bool check(const std::string& instance_path, const std::string& answer_path, files::ReadOptions options,
           std::ostream& out) {
  Transcript transcript;
  options.transcript = &transcript;
  const Instance instance = files::read_file(instance_path, options).instance;
  input::Scanner scanner = files::open_text(answer_path);
  const files::Answer answer = files::read_answer(scanner, *instance.names);
  if (!answer.has_values) return judge_without_solution(answer, out);

  if (answer.stranger) out << "note: the instance has no variable " << input::printable(*answer.stranger) << '\n';
  Checker checker(input::printable(files::display_name(instance_path)), instance, transcript, out);
  if (const std::optional<std::string> fault = checker.judge(answer)) {
    out << "wrong: " << *fault << '\n';
    return false;
  }
  out << "valid: a solution";
  if (instance.goal != Goal::decide) out << " of cost " << checker.cost();
  out << (answer.status == "OPTIMUM FOUND" ? "; that it is optimal is not checked\n" : "\n");
  return true;
}

}  // namespace ratchet::tools
