#include "cli/verdict.hpp"

#include <array>

#include "api/access.hpp"

namespace ratchet::cli {
namespace {

struct Spelling {
  const char* text;
  int exit_code;
};

// By Status.
constexpr std::array<Spelling, 4> kSpellings{
    {{"UNKNOWN", 0}, {"SATISFIABLE", 10}, {"OPTIMUM FOUND", 30}, {"UNSATISFIABLE", 20}}};

}  // namespace

std::optional<Number> Verdict::cost() const {
  if (!has_solution() || Access::data_of(*result_).units.goal == Goal::decide) return std::nullopt;
  return result_->cost();
}

Status Verdict::stated_status() const {
  if (has_solution() && !cost()) return Status::satisfiable;
  return result_ ? result_->status() : Status::unknown;
}

const char* Verdict::status() const { return kSpellings.at(static_cast<std::size_t>(stated_status())).text; }

int Verdict::exit_code() const { return kSpellings.at(static_cast<std::size_t>(stated_status())).exit_code; }

void Verdict::write_cost(std::ostream& out) const {
  if (const std::optional<Number> value = cost()) out << "o " << *value << '\n';
}

void Verdict::write(std::ostream& out) const {
  out << "s " << status() << '\n';
  if (!has_solution()) return;
  const Access::ResultData& data = Access::data_of(*result_);
  files::write_values(line_, *data.names, *data.outcome.values, out);
}

double Verdict::seconds_to_write(const Names& names, files::ValueLine line) {
  constexpr double kSecondsPerByte = 5e-9;
  return kSecondsPerByte * static_cast<double>(files::values_length(line, names));
}

}  // namespace ratchet::cli
