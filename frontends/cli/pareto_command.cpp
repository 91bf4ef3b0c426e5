#include "cli/pareto_command.hpp"

#include "api/access.hpp"

namespace ratchet::cli {
namespace {

Status print_front(Invocation& invocation, input::Document document, Solver& solver) {
  const formats::ValueLine line = formats::value_line_for(document.format, invocation.arguments.line_choice);
  const Status when_whole = document.instance.units.goal == Goal::decide ? Status::satisfiable : Status::optimal;
  Printer& printer = invocation.printer;
  Options options = invocation.options(CompetitionAnswer::seconds_to_write(*document.instance.names, line));
  options.on_improvement = [&](const Result& point) { printer.listed(CompetitionAnswer(point, line)); };
  options.on_notice = [&](const Notice& notice) { printer.notice(invocation.seconds(), notice); };
  solver = Access::solver_of(std::move(document.instance));
  const Front front = solver.pareto(options);
  const auto proved = std::ranges::count(front.points, Status::optimal, &Result::status);

  // Even a quiet run must say which points are proved.
  if (proved < std::ssize(front.points))
    printer.out() << "c stopped early: the points below are not proved to be on the front\n";
  for (const Result& point : std::span(front.points).subspan(static_cast<std::size_t>(proved)))
    printer.listed(CompetitionAnswer(point, line));
  if (front.status == Status::satisfiable) printer.note("stopped early: there may be more points");
  printer.note(std::to_string(front.points.size()) + (front.points.size() == 1 ? " point, " : " points, ") +
               std::to_string(proved) + " proved");
  return front.status == Status::optimal ? when_whole : front.status;
}

}  // namespace

int list_front(Invocation& invocation, Solver& solver) {
  Status status = Status::unknown;
  if (std::optional<Input> input = invocation.load())
    status = print_front(invocation, std::move(input->document), solver);
  invocation.printer.out() << "s " << spelling_of(status).text << std::endl;
  return spelling_of(status).exit_code;
}

}  // namespace ratchet::cli
