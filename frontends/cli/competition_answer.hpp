#pragma once

#include <optional>
#include <ostream>

#include "formats/value_line.hpp"
#include "ratchet/result.hpp"

namespace ratchet::cli {

struct Spelling {
  const char* text;  // of the s line
  int exit_code;
};

Spelling spelling_of(Status status);

// A result as the competitions want it. There is none before the instance is read.
class CompetitionAnswer {
 public:
  CompetitionAnswer() = default;
  CompetitionAnswer(const Result& result, formats::ValueLine line) : result_(result), line_(line) {}

  const std::optional<Result>& result() const { return result_; }
  bool has_solution() const { return result_ && result_->has_solution(); }
  std::optional<Number> cost() const;  // none without a solution, or without an objective
  std::string costs_text() const;      // of a solution, in each objective
  std::optional<Number> bound() const;
  Status stated_status() const;
  const char* status() const;
  int exit_code() const;

  void write_cost(std::ostream& out) const;  // the o line, if there is a cost
  void write(std::ostream& out) const;       // the s and v lines, and any ray between them
  void write_values(std::ostream& out) const;

  static double seconds_to_write(const Names& names, formats::ValueLine line);

 private:
  std::optional<Result> result_;
  formats::ValueLine line_ = formats::ValueLine::bits;
};

}  // namespace ratchet::cli
