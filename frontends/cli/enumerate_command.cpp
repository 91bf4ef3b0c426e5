#include "cli/enumerate_command.hpp"

#include "api/access.hpp"
#include "api/shared_limits.hpp"

namespace ratchet::cli {
namespace {

// A number or a range such as "5-9" stands for the variables that the problem uses.
void add_item(const std::string& item, const Names& names, Projection& projection) {
  const std::size_t dash = std::min(item.find('-'), item.size());
  const std::optional<std::int64_t> first = number_in('x' + item.substr(0, dash));
  const std::optional<std::int64_t> last = dash < item.size() ? number_in('x' + item.substr(dash + 1)) : first;
  if (!first || !last || !names.integers.empty()) return projection.names.push_back(item);
  const std::size_t before = projection.names.size();
  for (auto number = std::ranges::lower_bound(names.numbers, *first); number != names.numbers.end() && *number <= *last;
       ++number)
    projection.names.push_back('x' + std::to_string(*number));
  if (projection.names.size() == before) throw std::invalid_argument("the problem uses no variable numbered " + item);
}

// A comma within brackets belongs to a name, as in x[1,2].
Projection projection_of(const std::vector<std::string>& lists, const Names& names) {
  Projection projection;
  for (const std::string& list : lists) {
    std::string item;
    int depth = 0;
    for (const char letter : list) {
      depth += static_cast<int>(input::is_one_of(letter, "([")) - static_cast<int>(input::is_one_of(letter, ")]"));
      if (letter == ',' && depth == 0) {
        add_item(std::exchange(item, {}), names, projection);
      } else {
        item += letter;
      }
    }
    add_item(item, names, projection);
  }
  return projection;
}

// Returns the status of the whole list.
Status list_solutions(Invocation& invocation, input::Document document, std::optional<Enumerator>& enumerator) {
  const std::optional<std::uint64_t> wanted = invocation.arguments.count;
  const formats::ValueLine line = formats::value_line_for(document.format, invocation.arguments.line_choice);
  const Status when_complete = document.instance.units.goal == Goal::decide ? Status::satisfiable : Status::optimal;
  SharedLimits limits(invocation.options(CompetitionAnswer::seconds_to_write(*document.instance.names, line)));
  const Projection onto = projection_of(invocation.arguments.projection, *document.instance.names);
  enumerator =
      Access::enumerator_of(std::move(document.instance), wanted ? Solutions::all : Solutions::optimal, onto, {});
  Printer& printer = invocation.printer;
  const auto print = [&](const Result& result) {
    printer.listed(CompetitionAnswer(result, line));
    printer.drain();
  };
  std::uint64_t count = 0;
  for (; count != wanted; ++count) {
    const Result result = enumerator->next(limits.rest());
    limits.charge(result);
    if (result.status() == Status::unsatisfiable) break;
    if (result.status() == Status::optimal) {
      print(result);
      continue;
    }
    const bool unproved = result.has_solution() && (wanted || count == 0);
    if (unproved) print(result);
    printer.note(unproved ? "stopped early: the last solution is not proved to be the next best"
                          : "stopped early: there may be more solutions");
    return unproved || count > 0 ? Status::satisfiable : Status::unknown;
  }
  printer.note(std::to_string(count) + (count == 1 ? " solution" : " solutions"));
  return count > 0 ? when_complete : Status::unsatisfiable;
}

}  // namespace

int enumerate(Invocation& invocation, std::optional<Enumerator>& enumerator) {
  Status status = Status::unknown;
  if (std::optional<Input> input = invocation.load()) {
    status = list_solutions(invocation, std::move(input->document), enumerator);
  }
  invocation.printer.out() << "s " << spelling_of(status).text << std::endl;
  return spelling_of(status).exit_code;
}

}  // namespace ratchet::cli
