#include "formats/integer_program/lowering.hpp"

#include "formats/integer_program/continuous.hpp"
#include "formats/integer_program/dominance.hpp"
#include "formats/integer_program/open_program.hpp"
#include "formats/integer_program/program_sources.hpp"
#include "formats/integer_program/special_sets.hpp"
#include "formats/integer_program/transcription.hpp"
#include "formats/integer_program/whole_numbers.hpp"

namespace ratchet::integer_program {
namespace {

[[noreturn]] void refuse_continuous(const std::vector<ColumnId>& columns, const Program& program,
                                    const input::Scanner& scanner) {
  constexpr std::size_t kMostNames = 3;
  std::string message = std::to_string(columns.size()) + (columns.size() == 1 ? " variable is" : " variables are");
  message += " truly continuous (";
  for (std::size_t place = 0; place < std::min(columns.size(), kMostNames); ++place)
    message.append(place > 0 ? ", " : "").append(input::in_quotes(program.columns[columns[place]].name));
  message += columns.size() > kMostNames ? ", ...)" : ")";
  scanner.fail_at(program.columns[columns.front()].line,
                  message + ", and Ratchet solves only for whole numbers; a MIP solver is the tool for this model");
}

void warn_of_empty_bounds(const Program& program, input::Scanner& scanner) {
  for (const Column& column : program.columns) {
    if (column.bounds.is_empty())
      scanner.warn_at(column.bounds_line, input::in_quotes(column.name), "has no value between its bounds");
  }
}

void check_indicators(const Program& program, const Ranges& ranges, const input::Scanner& scanner) {
  for (const Row& row : program.rows) {
    if (!row.indicator) continue;
    const Column& column = program.columns[row.indicator->column];
    if (!column.integer || !ranges[row.indicator->column].is_binary())
      scanner.fail_at(row.line, "the indicator " + input::in_quotes(column.name) + " must be binary");
  }
}

// Both resolving a continuous variable and searching in boxes keep only an optimum of one objective.
void require_for_several_objectives(const Program& program, const std::function<bool(ColumnId)>& is_fit,
                                    const std::string& fault, const input::Scanner& scanner) {
  for (ColumnId id = 0; id < program.columns.size() && !program.further_objectives.empty(); ++id) {
    if (is_fit(id)) continue;
    scanner.fail_at(program.columns[id].line,
                    input::in_quotes(program.columns[id].name) + fault +
                        ", but with several objectives every variable must be an integer with bounds");
  }
}

}  // namespace

input::Document lower(Program program, input::Format format, input::Scanner& scanner, input::Transcript* transcript) {
  const bool explains = scanner.quotes() && transcript == nullptr;
  for (Row& row : program.rows) {
    if (row.set_type != 0) order_members(row, program, scanner);
  }
  read_bounds(program);
  warn_of_empty_bounds(program, scanner);
  fix_constants(program);
  require_for_several_objectives(
      program, [&](ColumnId id) { return !program.columns[id].is_unresolved(); }, " is continuous", scanner);
  const Wordings wordings = transcript != nullptr ? wordings_of(program) : Wordings();
  const Fraction stated_unit = make_whole(program);
  std::optional<Program> stated;  // if it is needed, and is not the program as it ends up
  if ((transcript != nullptr || explains) && !std::ranges::all_of(program.columns, &Column::integer)) stated = program;
  const Resolution resolution = resolve_continuous(program);
  if (!resolution.truly_continuous.empty()) refuse_continuous(resolution.truly_continuous, program, scanner);
  if (transcript != nullptr)
    transcribe(stated ? *stated : program, stated_unit, resolution.spreads, wordings, *transcript);

  const Units units{program.goal, stated_unit * resolution.unit};
  DerivedBounds bounds = derive_bounds(program, program.stated_ranges());
  check_indicators(program, bounds.ranges, scanner);
  // Dominance among integers would hide solutions that a user may list, start from or ask for by further constraints.
  if (!resolution.rows_stand_alone) bound_by_dominance(program, Columns::continuous, bounds.ranges);
  require_for_several_objectives(
      program, [&](ColumnId id) { return bounds.ranges[id].is_bounded(); }, " lacks a bound", scanner);

  Instance instance;
  std::optional<Pedigree> pedigree;
  if (!std::ranges::all_of(bounds.ranges, &Interval::is_bounded)) {
    if (explains && !stated) stated = program;
    instance = open_instance(std::exchange(program, {}), std::move(bounds.ranges), units);
  } else if (explains && resolution.rows_stand_alone) {
    pedigree = {{}, std::move(bounds)};
    instance = encode(program, pedigree->bounds.ranges, units, &pedigree->trace);
  } else {
    instance = encode(program, bounds.ranges, units);
  }
  if (explains) instance.sources = sources_of(std::move(stated ? *stated : program), std::move(pedigree));
  return {std::move(instance), format};
}

}  // namespace ratchet::integer_program
