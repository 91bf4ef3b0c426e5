#include "cli/competition_answer.hpp"

#include <array>

#include "api/access.hpp"
#include "formats/integer_program/writer.hpp"

namespace ratchet::cli {

Spelling spelling_of(Status status) {
  constexpr std::array<Spelling, 5> kByStatus{
      {{"UNKNOWN", 0}, {"SATISFIABLE", 10}, {"OPTIMUM FOUND", 30}, {"UNSATISFIABLE", 20}, {"UNBOUNDED", 50}}};
  return kByStatus.at(static_cast<std::size_t>(status));
}

std::optional<Number> CompetitionAnswer::cost() const {
  if (!has_solution() || Access::data_of(*result_).units.goal == Goal::decide) return std::nullopt;
  return result_->cost();
}

Status CompetitionAnswer::stated_status() const {
  if (has_solution() && !cost()) return Status::satisfiable;
  return result_ ? result_->status() : Status::unknown;
}

const char* CompetitionAnswer::status() const { return spelling_of(stated_status()).text; }

int CompetitionAnswer::exit_code() const { return spelling_of(stated_status()).exit_code; }

std::string CompetitionAnswer::costs_text() const {
  std::string text;
  for (const Number& cost : result_->costs()) text.append(text.empty() ? "" : " ").append(cost.to_string());
  return text;
}

std::optional<Number> CompetitionAnswer::bound() const {
  const bool has_goal = result_ && Access::data_of(*result_).units.goal != Goal::decide;
  const bool is_bounded = has_goal && result_->status() != Status::unsatisfiable && result_->has_bound();
  return is_bounded ? std::optional(result_->bound()) : std::nullopt;
}

void CompetitionAnswer::write_cost(std::ostream& out) const {
  if (cost()) out << "o " << costs_text() << '\n';
}

void CompetitionAnswer::write(std::ostream& out) const {
  out << "s " << status() << '\n';
  if (stated_status() == Status::unbounded)
    integer_program::write_ray(*Access::data_of(*result_).names, Access::data_of(*result_).ray, out);
  if (has_solution()) write_values(out);
}

void CompetitionAnswer::write_values(std::ostream& out) const {
  const Access::ResultData& data = Access::data_of(*result_);
  formats::write_values(line_, *data.names, *data.outcome.values, out);
}

double CompetitionAnswer::seconds_to_write(const Names& names, formats::ValueLine line) {
  constexpr double kSecondsPerByte = 5e-9;
  return kSecondsPerByte * static_cast<double>(formats::values_length(line, names));
}

}  // namespace ratchet::cli
