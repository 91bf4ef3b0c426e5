#include "ratchet/result.hpp"

#include <stdexcept>

#include "api/access.hpp"
#include "api/costs.hpp"

namespace ratchet {
namespace {

void require_solution(const Result& result) {
  if (!result.has_solution()) throw std::logic_error("this result has no solution; ask has_solution() first");
}

[[noreturn]] void refuse_name(std::string_view name) {
  throw std::invalid_argument(std::string("no variable is named '").append(name).append("'"));
}

}  // namespace

BinaryInteger bits_of_added(const Names& names, Literal integer) {
  const AddedInteger* const added = find_added(names.added, integer);
  if (added == nullptr) throw std::invalid_argument(std::to_string(integer) + " is no integer of add_integer()");
  return added->bits_from(names.variable_of(integer));
}

std::uint32_t variable_number(Literal literal) {
  if (literal == 0 || literal < -kLargestVariableNumber) {
    throw std::invalid_argument(std::to_string(literal) + " is no literal; variables are numbered 1 to 2147483647");
  }
  return static_cast<std::uint32_t>(std::abs(literal));
}

ProblemSize size_of(const Model& model) {
  return {model.variable_count, model.rows.size(), model.rows.literal_count(), model.objective.terms.size()};
}

void describe(Access::ResultData& data, const Instance& instance, const CostLedger& ledger) {
  if (!instance.open) data.size = size_of(instance.model);
  if (!data.outcome.has_solution()) return;
  data.violated_groups = ledger.violated_groups(*data.outcome.values);
  data.further_costs.clear();
  for (const auto& [objective, units] : instance.further.list)
    data.further_costs.push_back(Access::number_of(units.stated(objective.value(*data.outcome.values))));
}

Status Result::status() const { return data_->outcome.status; }

bool Result::has_solution() const { return data_->outcome.has_solution(); }

bool Result::has_bound() const { return data_->has_bound; }

Number Result::bound() const {
  if (!has_bound()) throw std::logic_error("this result has no bound; ask has_bound() first");
  if (has_solution() && data_->outcome.lower_bound == data_->outcome.cost) return cost();
  return Access::number_of(data_->units.stated_bound(data_->outcome.lower_bound));
}

Number Result::cost() const {
  require_solution(*this);
  return Access::number_of(data_->units.stated(data_->outcome.cost));
}

std::vector<Number> Result::costs() const {
  std::vector<Number> costs{cost()};
  costs.insert(costs.end(), data_->further_costs.begin(), data_->further_costs.end());
  return costs;
}

const std::vector<std::size_t>& Result::violated_groups() const {
  require_solution(*this);
  return data_->violated_groups;
}

std::optional<double> Result::gap() const {
  return has_solution() && has_bound() ? relative_gap(cost(), bound()) : std::nullopt;
}

bool Result::value(Literal literal) const {
  require_solution(*this);
  if (find_added(data_->names->added, variable_number(literal)) != nullptr)
    throw std::invalid_argument(std::to_string(literal) + " is no literal, since its variable is an integer");
  const Var var = data_->names->variable_of(variable_number(literal));
  return (var != kNoVar && (*data_->outcome.values)[var]) == (literal > 0);
}

std::vector<std::int32_t> Result::true_variables() const {
  require_solution(*this);
  std::vector<std::int32_t> numbers;
  for (Var var = 0; var < data_->names->size(); ++var) {
    const std::int64_t number = data_->names->number_of(var);
    if ((*data_->outcome.values)[var] && number <= kLargestVariableNumber)
      numbers.push_back(static_cast<std::int32_t>(number));
  }
  return numbers;
}

Number Result::value_of(std::string_view name) const {
  require_solution(*this);
  const Names& names = *data_->names;
  const Assignment& values = *data_->outcome.values;
  const std::scoped_lock lock(data_->by_name->mutex);
  NameIndex& index = data_->by_name->index;
  if (const std::optional<std::uint32_t> place = index.find_integer(names, name)) {
    return Access::number_of(names.value_of(names.integers[*place], values));
  }
  const Var var = index.find(names, name);
  if (var == kNoVar) refuse_name(name);
  if (const AddedInteger* const integer = find_added(names.added, names.number_of(var)))
    return value_of(static_cast<Literal>(integer->number));
  return values[var] ? 1 : 0;
}

Number Result::value_of(Literal integer) const {
  require_solution(*this);
  return Access::number_of({bits_of_added(*data_->names, integer).value_in(*data_->outcome.values)});
}

Number Result::ray_of(std::string_view name) const {
  if (status() != Status::unbounded) throw std::logic_error("this result has no ray, since it is not unbounded");
  const std::scoped_lock lock(data_->by_name->mutex);
  const std::optional<std::uint32_t> place = data_->by_name->index.find_integer(*data_->names, name);
  if (!place) refuse_name(name);
  return Access::number_of({data_->ray[*place]});
}

std::vector<Literal> Result::integers() const {
  std::vector<Literal> numbers;
  for (const AddedInteger& integer : data_->names->added) numbers.push_back(static_cast<Literal>(integer.number));
  return numbers;
}

std::vector<std::string> Result::names() const {
  const Names& names = *data_->names;
  std::vector<std::string> spellings;
  for (const IntegerVariable& integer : names.integers) spellings.push_back(integer.name);
  for (Var var = 0; var < (names.integers.empty() ? names.size() : names.numbers.size()); ++var)
    spellings.push_back(names.spelling(var));
  return spellings;
}

std::int32_t Result::largest_variable() const {
  return static_cast<std::int32_t>(std::min(data_->names->largest_number(), kLargestVariableNumber));
}

std::vector<Literal> Result::failed_assumptions() const {
  std::vector<Literal> literals;
  for (const Lit lit : data_->failed)
    literals.push_back(static_cast<Literal>(data_->names->number_of(lit.var())) * (lit.negated() ? -1 : 1));
  return literals;
}

const std::vector<Event>& Result::history() const { return data_->history; }

StopReason Result::stopped_by() const { return data_->stopped_by; }

double Result::seconds() const { return data_->seconds; }

const ProblemSize& Result::size() const { return data_->size; }

const std::string& Result::proof_error() const { return data_->proof_error; }

const std::vector<EngineReport>& Result::engines() const { return data_->engines; }

}  // namespace ratchet
