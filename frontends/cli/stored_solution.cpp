#include "cli/stored_solution.hpp"

#include <algorithm>

#include "formats/answer_reader.hpp"
#include "formats/reading.hpp"
#include "problem/open_problem.hpp"

namespace ratchet::cli {
namespace {

// The first letters of the lines, without repeats and with comments only at the start. It ends early, in '?', at a line
// that belongs to no answer.
std::string outline_of(input::Scanner scanner) {
  std::string outline;
  for (int kind = scanner.skip_spaces(); kind != input::Scanner::kEnd; kind = scanner.skip_spaces()) {
    const bool is_word = input::is_space(scanner.peek(1)) || scanner.peek(1) == input::Scanner::kEnd;
    if (!is_word || !input::is_one_of(kind, "cosv")) return outline + '?';
    if (outline.empty() || (kind != 'c' && kind != outline.back())) outline += static_cast<char>(kind);
    scanner.skip_to_line_end();
  }
  return outline;
}

// A v line leaves out the variables that stand for a product, for the side of a "!=" or for the members of a set. The
// rows that define each come before any other use, so one pass of unit propagation finds those that must be true.
void propagate_in_order(const Model& model, Assignment& values, std::vector<bool>& is_known) {
  const auto is_open = [&](Lit lit) { return !is_known[lit.var()]; };
  for (RowId id = 0; id < model.rows.size(); ++id) {
    const Row row = model.rows[id];
    if (std::ranges::count_if(row.literals, is_open) != 1) continue;
    const Lit open = *std::ranges::find_if(row.literals, is_open);
    values.make_true(~open);
    is_known[open.var()] = !row.satisfied_by(values);
    values.make_true(is_known[open.var()] ? open : ~Lit(open.var()));
  }
}

// Nothing unless each of the instance's variables has one value, and that in its range.
std::optional<Assignment> assignment_of(const formats::Answer& answer, const Instance& instance) {
  const Names& names = *instance.names;
  Assignment values(instance.model.variable_count);
  std::vector<bool> is_known(values.size(), false);
  for (const Lit lit : answer.literals) {
    if (is_known[lit.var()] && !values.holds(lit)) return std::nullopt;
    values.make_true(lit);
    is_known[lit.var()] = true;
  }
  if (std::count(is_known.begin(), is_known.end(), true) < names.size()) return std::nullopt;
  for (const auto& [place, value] : answer.integers) {
    const IntegerVariable& integer = names.integers[place];
    const Fraction exact = names.exact_value_of(integer, values);
    if (integer.continuous ? !is_near(value, exact) : Fraction(value) != exact) return std::nullopt;
  }
  propagate_in_order(instance.model, values, is_known);
  return values;
}

std::optional<Integer> cost_of(Assignment& values, const Instance& instance) {
  return instance.open ? instance.open->cost_of(instance.names->point_of(values)) : evaluate(instance.model, values);
}

// The ray in the file may be one of an earlier version of the instance, so it looks for its own.
bool has_ray(const Assignment& solution, const Instance& instance) {
  constexpr std::uint64_t kTicks = 1'000'000'000;
  return instance.open && instance.open->improving_ray(instance.names->point_of(solution), {kTicks});
}

// The writer of the o line may have added up rounded numbers, such as a third of twelve digits.
bool states_cost(const Decimal& stated, const Integer& cost, const Units& units) {
  const Fraction error = (Fraction(stated) - units.exact(cost)) * Fraction(Integer(1'000'000));
  return -units.unit <= error && error <= units.unit;
}

bool states_further_costs(const std::vector<Decimal>& stated, const Assignment& values, const Instance& instance) {
  const auto holds = [&](const Decimal& cost, const StatedObjective& further) {
    return states_cost(cost, further.objective.value(values), further.units);
  };
  return instance.further.list.empty() || std::ranges::equal(stated, instance.further.list, holds);
}

formats::Answer answer_in(const Destination& file, const Names& names) {
  try {
    input::Scanner scanner = formats::open_text(file.path);
    return formats::read_answer(scanner, names);
  } catch (const input::InputError& error) {
    file.refuse(std::string("it is no solution of this instance: ").append(error.what()));
  }
}

}  // namespace

std::vector<Integer> cost_by_level(const Integer& first_cost, const Assignment& values, const Instance& instance,
                                   bool lexicographic) {
  if (instance.further.list.empty()) return {first_cost};
  return values_of(levels_of(instance.objectives(), instance.further.ranks, lexicographic), values);
}

bool require_form_of_answer(const Destination& file) {
  const std::string outline = outline_of(formats::open_text(file.path));
  if (outline.empty()) return false;
  if (outline.back() == '?') file.refuse("it holds something other than a solution");
  const auto solutions = std::ranges::count(outline, 'v');
  if (solutions != 1) file.refuse(solutions == 0 ? "it holds no solution" : "it holds several solutions");
  return true;
}

std::optional<Merit> merit_of_stored(const Destination& file, const Instance& instance, bool resumes,
                                     bool lexicographic) {
  if (!require_form_of_answer(file)) return std::nullopt;
  const auto refuse = [&](const std::string& fault) { file.refuse("it is no solution of this instance: " + fault); };
  const formats::Answer answer = answer_in(file, *instance.names);
  if (answer.unknown_name) refuse("there is no variable " + input::in_quotes(*answer.unknown_name));
  std::optional<Assignment> values = assignment_of(answer, instance);
  const std::optional<Integer> cost = values ? cost_of(*values, instance) : std::nullopt;
  const auto levels = [&] { return cost_by_level(*cost, *values, instance, lexicographic); };
  if (resumes && !answer.cost && !answer.status) return cost ? std::optional(Merit{levels()}) : std::nullopt;

  if (!values) refuse("a value is missing or out of range");
  if (!cost) refuse("it violates a hard constraint");
  if (answer.status == "UNSATISFIABLE") refuse("it says UNSATISFIABLE");
  if (instance.units.goal == Goal::decide) {
    if (answer.cost) refuse("it has an o line, but there is no objective");
  } else if (!answer.cost || !states_cost(*answer.cost, *cost, instance.units)) {
    refuse("its values cost " + instance.units.stated(*cost).to_string() + ", which no o line says");
  }
  if (!states_further_costs(answer.further_costs, *values, instance))
    refuse("its o line does not give the cost in each objective");
  return Merit{levels(), answer.status == "OPTIMUM FOUND", answer.status == "UNBOUNDED" && has_ray(*values, instance)};
}

}  // namespace ratchet::cli
