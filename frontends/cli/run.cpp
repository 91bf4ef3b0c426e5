#include "cli/run.hpp"

#include "cli/load.hpp"

namespace ratchet::cli {
namespace {

// Long enough for the search to end its slice and hand over what it holds.
constexpr std::chrono::milliseconds kHandOverTime(20);

}  // namespace

Run::Run(Arguments arguments, const Alarm& alarm, Clock::time_point start, std::ostream& out)
    : arguments_(std::move(arguments)),
      alarm_(alarm),
      start_(start),
      printer_(out, arguments_.verbosity, start),
      worker_([this](const std::stop_token& stop) {
        try {
          work(stop);
          ending_.set_value();
        } catch (...) {
          ending_.set_exception(std::current_exception());
        }
        over_ = true;
        alarm_.wake();
      }) {}

void Run::work(const std::stop_token& stop) {
  const input::Instance& instance = instance_.emplace(load_file(arguments_.path, arguments_.format));
  const auto on_improvement = [this](const Integer& cost) {
    printer_.improvement(*instance_, cost);
    if (!printer_.failed()) return;
    over_ = true;
    alarm_.wake();
  };
  incumbent_.emplace(instance.model, on_improvement,
                     [this](const Integer& bound) { printer_.bound(*instance_, bound); });
  loaded_ = true;
  alarm_.wake();  // the deadline depends on the instance

  SolveOptions options = arguments_.options;
  if (options.target) options.target = instance.stated(*options.target);
  if (arguments_.seconds)
    options.seconds = *arguments_.seconds - std::chrono::duration<double>(Clock::now() - start_).count();
  options.log = [this](const std::string& line) { printer_.progress(line); };
  solve(instance.model, options, *incumbent_, stop);
}

// Early enough for the hand-over, a check that is under way, the last check, and the v line.
std::optional<Clock::time_point> Run::deadline() const {
  if (!arguments_.seconds) return std::nullopt;
  double margin = std::min(0.04, *arguments_.seconds / 4);
  if (loaded_) {
    constexpr double kSecondsPerLiteral = 10e-9;
    constexpr double kSecondsPerByte = 5e-9;
    margin += kSecondsPerLiteral * static_cast<double>(instance_->model.rows.literal_count()) +
              kSecondsPerByte * static_cast<double>(instance_->values->length());
  }
  return start_ +
         std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(*arguments_.seconds - margin));
}

int Run::answer() {
  for (bool woken = true; woken && !over_;) woken = alarm_.sleep(deadline());
  worker_.request_stop();
  const bool ended =
      ended_.wait_for(loaded_ ? kHandOverTime : std::chrono::milliseconds(0)) == std::future_status::ready;
  const bool loaded = loaded_;
  const Outcome outcome = loaded ? incumbent_->close() : Outcome();
  if (ended && !outcome.has_solution()) ended_.get();  // a failure, even of memory, never costs a solution
  const int exit_code = printer_.answer(loaded ? &*instance_ : nullptr, outcome);
  if (printer_.failed()) throw std::runtime_error("cannot write to standard output");
  return exit_code;
}

}  // namespace ratchet::cli
