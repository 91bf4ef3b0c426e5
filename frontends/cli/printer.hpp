#pragma once

#include <ostream>

#include "cli/arguments.hpp"
#include "cli/competition_answer.hpp"
#include "cli/progress_line.hpp"

namespace ratchet::cli {

// Writes those c, o, s and v lines that the verbosity asks for, each at once, and keeps the live line out of their way.
class Printer {
 public:
  Printer(std::ostream& out, Verbosity verbosity)
      : out_(out), verbosity_(verbosity), progress_line_(verbosity != Verbosity::quiet) {}

  ProgressLine& progress_line() { return progress_line_; }

  void warning(const std::string& text);
  void progress(double seconds, const std::string& text);
  void improvement(double seconds, const CompetitionAnswer& answer);
  void bound(Goal goal, const Number& bound);
  void note(const std::string& text);
  void answer(double seconds, const CompetitionAnswer& answer);

  std::ostream& out();
  bool failed() const { return out_.fail(); }  // some output could not be written

 private:
  void list_engines(double seconds, const std::vector<EngineReport>& engines);

  std::ostream& out_;
  Verbosity verbosity_;
  ProgressLine progress_line_;
};

}  // namespace ratchet::cli
