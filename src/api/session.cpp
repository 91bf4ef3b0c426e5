#include "api/session.hpp"

#include "api/costs.hpp"
#include "api/formula.hpp"
#include "api/reporting.hpp"

namespace ratchet {
namespace {

constexpr std::uint64_t kProverSlice = 500'000;

bool is_good_enough(const Outcome& outcome, const SolveOptions& options) {
  return outcome.proved() || (outcome.has_solution() && options.is_good_enough(outcome.cost, outcome.lower_bound));
}

}  // namespace

Editor& Session::edit() {
  if (editor_) return *editor_;
  background_.reset();  // its threads may still read the model
  return editor_.emplace(std::move(instance_));
}

const Instance& Session::finished() {
  if (!editor_) return instance_;
  incremental::Changes changes{.objective = editor_->builder().has_new_costs()};
  instance_ = std::move(*editor_).finish(changes.renamed);
  editor_.reset();
  if (on_renaming_ && !changes.renamed.empty()) on_renaming_(changes.renamed);
  last_answer_.follow(changes);
  if (prover_) prover_->follow(changes);
  return instance_;
}

// Resolving takes longer than many a call. It throws if a name or a value is wrong.
const AllSettings& Session::settings_of(const Configuration& configuration) {
  if (!resolved_ || resolved_->first != configuration) resolved_.emplace(configuration, configuration.resolve({}));
  return resolved_->second;
}

// A file that is solved once, and a first call with a limit, are best served by the default mode alone.
bool Session::suits_prover(const Call& call) {
  const Options& options = call.options;
  if (!settings_of(call.inner.configuration).of<ScheduleSettings>().incremental) return false;
  if (!options.proof.empty() || !options.start.empty()) return false;
  if (options.memory_limit && 3 * ModelSize(instance_.model).cdcl_bytes() > call.inner.memory_limit) return false;
  return solved_before_ || !call.assumptions.empty() || !(loaded_ || options.time_limit || options.work_limit);
}

std::vector<Lit> Session::last_solution() const {
  if (!last_) return {};
  const Access::ResultData& then = Access::data_of(*last_);
  std::vector<Lit> lits;
  for (Var var = 0; var < then.names->size(); ++var)
    lits.emplace_back(instance_.names->variable_of(then.names->number_of(var)), !(*then.outcome.values)[var]);
  return lits;
}

Result Session::solve(const Options& options, std::vector<Lit> assumptions, std::vector<Lit> start) {
  const SolveMonitor::Clock::time_point begun = SolveMonitor::Clock::now();
  background_.reset();
  Call call{options, solve_options_of(options), std::move(assumptions), {finished(), options, begun}};
  const bool with_prover = suits_prover(call);
  call.inner.cluster = cluster_;
  call.inner.start = std::move(start);
  if (options.target) call.inner.target = cost_of_target(*options.target, instance_.units);
  call.inner.is_gap_closed = gap_test_of(options, instance_.units);
  const auto proof =
      options.proof.empty() ? nullptr : std::make_shared<proof::Log>(options.proof, formula_of(instance_));
  call.inner.proof = proof;
  solved_before_ = true;
  prover_ticks_ = 0;

  std::vector<Lit> sorted = call.assumptions;
  std::sort(sorted.begin(), sorted.end());
  call.outcome = {.lower_bound = instance_.model.objective.offset};
  if (with_prover) {
    solve_with_prover(call, last_answer_.what_holds(instance_.model, sorted));
  } else {
    solve_in_background(call);
  }
  const Outcome& outcome = call.outcome;
  last_answer_.note(outcome, instance_.model, sorted);

  const bool refuted = outcome.status == Status::unsatisfiable;
  Access::ResultData data{outcome, instance_.units, instance_.names, call.engines};
  if (proof) data.proof_error = proof->conclude({outcome.values.get(), outcome.cost, outcome.lower_bound, refuted});
  if (refuted && blames_assumptions_ && !call.assumptions.empty() && !call.failure)
    data.failed = find_failed(call, with_prover);
  if (prover_ticks_ > 0)
    data.engines.push_back({incremental::Prover::kName, 0, prover_ticks_, 0, "kept between calls"});
  Result result = Access::result_of(std::move(data));
  if (result.has_solution()) last_ = result;
  if (call.failure) std::rethrow_exception(call.failure);
  if (background_) call.monitor.pass_on_events(*background_);
  call.monitor.tell(outcome);
  return result;
}

void Session::solve_with_prover(Call& call, const Outcome& known) {
  call.outcome = known;
  if (known.proved()) return;
  SolveOptions& inner = call.inner;
  begin_prover(call, known);
  const std::uint64_t head_start = share_.head_start(instance_.model.rows.literal_count());
  try {
    run_prover_until(std::min(head_start, horizon_of(inner) / 10), call, true);
  } catch (...) {
    call.failure = std::current_exception();
  }
  if (call.outcome.proved()) return share_.note_proved_by_prover(prover_ticks_);
  if (call.failure || call.monitor.due() || is_good_enough(call.outcome, inner)) return;

  const double share = share_.share();
  const std::uint64_t left = inner.work_limit - std::min<std::uint64_t>(inner.work_limit, prover_ticks_);
  const auto for_prover = static_cast<std::uint64_t>(static_cast<double>(left) * share / (1 + share));
  if (call.options.work_limit) inner.work_limit = left - for_prover;
  inner.companion = [this, share, before = prover_ticks_.load()](std::uint64_t ticks, Incumbent& incumbent) {
    const std::uint64_t due = before + static_cast<std::uint64_t>(share * static_cast<double>(ticks));
    if (prover_ticks_ < due) run_prover(std::min(due - prover_ticks_, 8 * kProverSlice));
    if (prover_) incumbent.adopt(prover_->outcome());
  };
  solve_in_background(call);
  if (call.outcome.proved()) background_->join();
  const bool by_prover = call.outcome.proved() && prover_ && prover_->outcome().proved();
  if (by_prover) {
    share_.note_proved_by_prover(prover_ticks_);
  } else {
    share_.note_not_proved_by_prover(total_ticks(call.engines));
  }
}

void Session::solve_in_background(Call& call) {
  SolveOptions inner = call.inner;
  if (call.outcome.has_solution()) {
    for (Var var = 0; var < call.outcome.values->size(); ++var)
      inner.start.push_back(call.outcome.values->true_literal(var));
  } else if (call.options.start.empty() && inner.start.empty()) {
    inner.start = last_solution();
  }
  BackgroundSolve& background = background_.emplace(instance_.model, call.assumptions, std::move(inner), call.outcome);
  try {
    call.monitor.wait_until_due(background);
  } catch (...) {
    call.failure = std::current_exception();
  }
  call.outcome = background.finish();
  call.engines = background.reports();
}

// The default mode takes assumptions as rows, and cannot tell which it has used. The prover gets about as long to find
// out.
std::vector<Lit> Session::find_failed(Call& call, bool prover_has_begun) {
  if (background_) background_->join();
  if (!prover_has_begun) begin_prover(call, {.lower_bound = instance_.model.objective.offset});
  const std::uint64_t ticks = 2 * (prover_ticks_ + total_ticks(call.engines)) +
                              incremental::ProverShare().head_start(instance_.model.rows.literal_count());
  run_prover_until(std::min(ticks, call.options.work_limit.value_or(ticks)), call, false);
  return prover_ && prover_->outcome().proved() ? prover_->failed() : call.assumptions;
}

void Session::begin_prover(const Call& call, const Outcome& known) {
  if (!prover_ || !prover_->worth_keeping()) prover_.emplace(settings_of(call.inner.configuration), call.inner.seed);
  prover_->begin(instance_.model, call.assumptions, known, checked_rows_);
}

void Session::run_prover(std::uint64_t ticks) {
  try {
    if (prover_) prover_ticks_ += prover_->run(ticks);
  } catch (const std::bad_alloc&) {
    prover_.reset();  // it may be half changed
  } catch (const std::length_error&) {
    prover_.reset();
  }
}

// On the caller's thread.
void Session::run_prover_until(std::uint64_t ticks, Call& call, bool tell) {
  while (prover_ && !is_good_enough(prover_->outcome(), call.inner) && prover_ticks_ < ticks && !call.monitor.due()) {
    run_prover(std::min(kProverSlice, ticks - prover_ticks_));
    if (prover_ && tell) call.monitor.tell(call.outcome = prover_->outcome());
  }
}

}  // namespace ratchet
