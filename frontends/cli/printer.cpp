#include "cli/printer.hpp"

#include <iomanip>

namespace ratchet::cli {
namespace {

struct Verdict {
  const char* text;
  int exit_code;
};

Verdict verdict_of(Status status) {
  switch (status) {
    case Status::optimal: return {"OPTIMUM FOUND", 30};
    case Status::unsatisfiable: return {"UNSATISFIABLE", 20};
    case Status::satisfiable: return {"SATISFIABLE", 10};
    default: return {"UNKNOWN", 0};
  }
}

}  // namespace

void Printer::progress(const std::string& line) {
  const std::scoped_lock lock(mutex_);
  if (answered_ || verbosity_ != Verbosity::verbose) return;
  const std::chrono::duration<double> elapsed = Clock::now() - start_;
  out_ << "c " << std::fixed << std::setprecision(3) << elapsed.count() << " s  " << line << std::endl;
}

void Printer::improvement(const input::Instance& instance, const Integer& cost) {
  const std::scoped_lock lock(mutex_);
  if (answered_ || verbosity_ == Verbosity::quiet || instance.goal == input::Goal::decide) return;
  out_ << "o " << instance.stated(cost) << std::endl;
}

void Printer::bound(const input::Instance& instance, const Integer& least_cost) {
  const std::scoped_lock lock(mutex_);
  if (answered_ || verbosity_ == Verbosity::quiet || instance.goal == input::Goal::decide) return;
  out_ << (instance.goal == input::Goal::maximise ? "c UB " : "c LB ") << instance.stated(least_cost) << std::endl;
}

int Printer::answer(const input::Instance* instance, const Outcome& outcome) {
  const std::scoped_lock lock(mutex_);
  answered_ = true;
  const bool solved = instance != nullptr && outcome.has_solution();
  const bool decided = solved && instance->goal == input::Goal::decide;
  const Verdict verdict = verdict_of(decided ? Status::satisfiable : outcome.status);
  if (solved && !decided && verbosity_ == Verbosity::quiet) out_ << "o " << instance->stated(outcome.cost) << '\n';
  out_ << "s " << verdict.text << '\n';
  if (solved) instance->values->write(outcome.values, out_);
  out_.flush();
  return verdict.exit_code;
}

bool Printer::failed() {
  const std::scoped_lock lock(mutex_);
  return out_.fail();
}

}  // namespace ratchet::cli
