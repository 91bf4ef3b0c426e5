#include "cli/printer.hpp"

#include <cmath>
#include <iomanip>
#include <sstream>

#include "api/access.hpp"
#include "formats/input/printable.hpp"

namespace ratchet::cli {

std::ostream& Printer::out() {
  progress_line_.erase();
  return out_;
}

void Printer::note(const std::string& text) {
  if (verbosity_ != Verbosity::quiet) out() << "c " << input::printable(text) << std::endl;
}

void Printer::warning(const std::string& text) { note("warning: " + text); }

void Printer::progress(double seconds, const std::string& text) {
  if (verbosity_ != Verbosity::verbose) return;
  out() << "c " << std::fixed << std::setprecision(3) << seconds << " s  " << input::printable(text) << std::endl;
}

void Printer::improvement(double seconds, const CompetitionAnswer& answer) {
  progress_line_.note_cost(answer.cost());
  if (answer.cost() && answer.result()->has_bound()) progress_line_.note_bound(answer.result()->bound());
  if (verbosity_ != Verbosity::quiet) answer.write_cost(out());
  out_.flush();
  const std::string standing = answer.cost() ? progress_line_.standing() + "  " : "";
  progress(seconds, standing + "found by " + Access::data_of(*answer.result()).outcome.finder);
}

void Printer::bound(double seconds, Goal goal, const Number& bound) {
  if (verbosity_ == Verbosity::quiet || goal == Goal::decide) return;
  progress_line_.note_bound(bound);
  out() << (goal == Goal::maximise ? "c UB " : "c LB ") << bound << std::endl;
  progress(seconds, progress_line_.standing());
}

void Printer::notice(double seconds, const Notice& notice) {
  switch (notice.kind) {
    case Notice::Kind::progress: return progress(seconds, notice.text);
    case Notice::Kind::verdict: return note(notice.text);
    case Notice::Kind::warning: return warning(notice.text);
  }
}

void Printer::listed(const CompetitionAnswer& answer) {
  out() << "o " << answer.costs_text() << '\n';
  answer.write_values(out_);
  out_.flush();
}

void Printer::list_engines(double seconds, const std::vector<EngineReport>& engines) {
  double ticks = 0;
  for (const EngineReport& engine : engines) ticks += static_cast<double>(engine.ticks);
  for (const EngineReport& engine : engines) {
    std::ostringstream line;
    if (engines.back().worker > 0) line << "worker " << engine.worker << ", ";
    line << engine.name << ": " << std::lround(100 * static_cast<double>(engine.ticks) / ticks) << "% of the ticks, "
         << engine.improvements << " improvements, " << engine.details;
    progress(seconds, line.str());
  }
}

void Printer::summarise(std::optional<double> seconds, const CompetitionAnswer& answer, StopReason reason) {
  std::ostringstream line;
  line << words_for(reason).phrase;
  if (seconds) line << " after " << std::fixed << std::setprecision(2) << *seconds << " s";
  line << ": ";
  if (!answer.cost()) {
    line << (answer.has_solution() ? "a solution" : "no solution");
  } else if (answer.result()->costs().size() > 1) {
    line << "best " << answer.costs_text();
  } else {
    line << standing_text(answer.cost(), answer.bound());
  }
  note(line.str());
}

void Printer::answer(double seconds, const CompetitionAnswer& answer, StopReason reason, bool is_timed) {
  if (answer.result()) list_engines(seconds, answer.result()->engines());
  summarise(is_timed ? std::optional(seconds) : std::nullopt, answer, reason);
  if (verbosity_ == Verbosity::quiet) answer.write_cost(out());
  answer.write(out());
  drain();
}

}  // namespace ratchet::cli
