#include "cli/solve_command.hpp"

#include "cli/file_names.hpp"
#include "formats/input/printable.hpp"

namespace ratchet::cli {

// A file that cannot be used is told before a long instance is read.
SolveCommand::SolveCommand(Invocation& invocation) : invocation_(invocation) {
  if (!arguments_.json_path.empty()) report_.emplace(arguments_, invocation.patience);
  if (!arguments_.proof_path.empty()) proof::checked_destination(arguments_.proof_path);
  if (!arguments_.solution_path.empty()) {
    const bool resumes = same_file(arguments_.start_path, arguments_.solution_path);
    solution_file_.emplace(arguments_.solution_path, resumes, arguments_.options.lexicographic, invocation.patience);
  }
}

Options SolveCommand::options_for(const input::Document& document) {
  Options options = invocation_.options((solution_file_ ? 3 : 1) *
                                        CompetitionAnswer::seconds_to_write(*document.instance.names, value_line_));
  options.on_improvement = [this](const Result& result) {
    answer_ = {result, value_line_};
    if (solution_file_) solution_file_->keep(answer_);
    printer_.improvement(seconds(), answer_);
    if (report_) report_->note_improvement(seconds(), answer_);
  };
  options.on_bound = [this, goal = document.instance.units.goal](const Number& bound) {
    printer_.bound(seconds(), goal, bound);
    if (report_) report_->note_bound(seconds(), bound);
  };
  options.on_notice = [this](const Notice& notice) {
    printer_.notice(seconds(), notice);
    if (report_ && notice.kind == Notice::Kind::warning) report_->note_warning(notice.text);
  };
  return options;
}

void SolveCommand::solve(Input input, const Cluster& cluster) {
  if (report_) {
    for (const std::string& warning : input.document.warnings) report_->note_warning(warning);
  }
  value_line_ = formats::value_line_for(input.document.format, arguments_.line_choice);
  if (arguments_.line_choice && value_line_ == formats::ValueLine::integers)
    warn("--v-line does not apply to LP and MPS");
  Options options = options_for(input.document);
  options.start = std::move(input.start);
  if (input.resumes)
    printer_.note("the start gives only a solution; a bound from the earlier run has to be proved again");
  options.proof = arguments_.proof_path;
  if (!options.proof.empty() && !input.document.instance.provenance) {
    printer_.out()
        << "c the checker cannot read this file, so the proof is against the output of 'ratchet convert --to opb'"
        << std::endl;
  }
  if (report_) report_->note_objectives(input.document.instance);
  solver_ = Access::solver_of(std::move(input.document.instance), cluster);
  if (solution_file_) Access::with_instance(solver_, [&](const Instance& kept) { solution_file_->begin(kept); });
  answer_ = {solver_.solve(options), value_line_};
}

void SolveCommand::warn(const std::string& text) {
  printer_.warning(text);
  if (report_) report_->note_warning(text);
}

// A run that ends before it has read the instance leaves the proof of an earlier run alone.
void SolveCommand::finish_proof() const {
  std::string error;
  if (answer_.result()) {
    error = answer_.result()->proof_error();
  } else if (!Destination(arguments_.proof_path).would_lose_content()) {
    error = proof::conclude_nothing(arguments_.proof_path);
  }
  if (!error.empty()) throw std::runtime_error(error);
}

// One that fails must not cost the other.
void SolveCommand::finish_files() {
  std::exception_ptr failure;
  try {
    if (solution_file_ && !solution_file_->finish()) {
      printer_.note(arguments_.solution_path + " keeps the better answer of another run");
    }
  } catch (const std::runtime_error&) {
    failure = std::current_exception();
  }
  if (report_) report_->write(seconds(), answer_, reason_, printer_.out());
  printer_.drain();
  if (failure) std::rethrow_exception(failure);
  if (!arguments_.proof_path.empty()) finish_proof();
}

int SolveCommand::answer(const Cluster& cluster) {
  const auto check = [this](const Instance& instance) {
    if (solution_file_) solution_file_->check_against(instance);
  };
  try {
    if (std::optional<Input> input = invocation_.load(check)) solve(std::move(*input), cluster);
    reason_ = invocation_.is_signalled() ? StopReason::request : StopReason::time_limit;
    if (answer_.result()) reason_ = answer_.result()->stopped_by();
  } catch (const std::bad_alloc&) {
    warn(kOutOfMemory);
  } catch (...) {
    printer_.progress_line().erase();
    throw;
  }
  if (solution_file_) solution_file_->keep_last(answer_);
  printer_.answer(seconds(), answer_, reason_, !arguments_.options.work_limit);
  finish_files();
  if (answer_.stated_status() == Status::unsatisfiable) {
    const std::string instance = arguments_.path == "-" ? "INSTANCE" : input::printable(arguments_.path);
    printer_.progress_line().leave_hint("'ratchet explain " + instance +
                                        "' lists constraints that cannot hold together");
  }
  return answer_.exit_code();
}

}  // namespace ratchet::cli
