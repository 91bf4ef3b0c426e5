#pragma once

#include <ostream>

#include "cli/arguments.hpp"
#include "cli/competition_answer.hpp"
#include "cli/output_stream.hpp"
#include "cli/progress_line.hpp"

namespace ratchet::cli {

// Writes those c, o, s and v lines that the verbosity asks for, each at once, and keeps the live line out of their way.
class Printer {
 public:
  Printer(OutputStream& out, std::ostream& errors, Verbosity verbosity)
      : out_(out), verbosity_(verbosity), progress_line_(errors, verbosity != Verbosity::quiet) {}

  ProgressLine& progress_line() { return progress_line_; }

  void warning(const std::string& text);
  void progress(double seconds, const std::string& text);
  void improvement(double seconds, const CompetitionAnswer& answer);
  void bound(double seconds, Goal goal, const Number& bound);
  void notice(double seconds, const Notice& notice);
  void listed(const CompetitionAnswer& answer);  // the o and v lines of one solution among several
  void note(const std::string& text);

  // A summary that `is_timed` has the seconds, and so differs from run to run.
  void answer(double seconds, const CompetitionAnswer& answer, StopReason reason, bool is_timed);

  std::ostream& out();
  void catch_up() { out_.flush(); }            // with what the reader had no room for
  void drain() { out_.drain(); }               // waits for the reader
  bool failed() const { return out_.fail(); }  // some output could not be written

 private:
  void summarise(std::optional<double> seconds, const CompetitionAnswer& answer, StopReason reason);
  void list_engines(double seconds, const std::vector<EngineReport>& engines);

  OutputStream& out_;
  Verbosity verbosity_;
  ProgressLine progress_line_;
};

}  // namespace ratchet::cli
