#pragma once

#include <atomic>

#include "api/solve_monitor.hpp"
#include "incremental/prover.hpp"
#include "incremental/prover_share.hpp"
#include "problem/editor.hpp"

namespace ratchet {

// A problem, and what is remembered of it from one solve to the next.
class Session {
 public:
  explicit Session(Instance instance = {}, Cluster cluster = {})
      : instance_(std::move(instance)), cluster_(std::move(cluster)), loaded_(instance_.model.variable_count > 0) {}

  // The problem is in the editor while it is being added to, and in the instance otherwise.
  Editor& edit();
  const Instance& finished();

  void trust_later_rows() { checked_rows_ = finished().model.rows.size(); }  // spares new solutions their check

  void blame_no_assumptions() { blames_assumptions_ = false; }  // spares a refutation the search for those that fail

  // Tells each variable's new number, whenever finishing gives any of them another.
  void on_renaming(std::function<void(std::span<const Var>)> listener) { on_renaming_ = std::move(listener); }

  void check(const Options& options) { settings_of(solve_options_of(options).configuration); }  // or throws

  // The literals are the finished instance's, and stand for those of the options.
  Result solve(const Options& options, std::vector<Lit> assumptions = {}, std::vector<Lit> start = {});

 private:
  struct Call {
    const Options& options;
    SolveOptions inner;
    std::vector<Lit> assumptions;
    SolveMonitor monitor;
    Outcome outcome{};
    std::vector<EngineReport> engines{};
    std::exception_ptr failure{};  // of one of the user's functions
  };

  const AllSettings& settings_of(const Configuration& configuration);
  bool suits_prover(const Call& call);
  std::vector<Lit> last_solution() const;
  void solve_with_prover(Call& call, const Outcome& known);
  void solve_in_background(Call& call);
  std::vector<Lit> find_failed(Call& call, bool prover_has_begun);
  void begin_prover(const Call& call, const Outcome& known);
  void run_prover(std::uint64_t ticks);
  void run_prover_until(std::uint64_t ticks, Call& call, bool tell);

  Instance instance_;
  std::optional<Editor> editor_;
  Cluster cluster_;
  bool loaded_;
  bool solved_before_ = false;
  bool blames_assumptions_ = true;
  std::function<void(std::span<const Var>)> on_renaming_;
  RowId checked_rows_ = kNoRow;
  std::optional<std::pair<Configuration, AllSettings>> resolved_;
  std::optional<Result> last_;  // with a solution
  incremental::LastAnswer last_answer_;
  std::optional<incremental::Prover> prover_;
  std::atomic<std::uint64_t> prover_ticks_ = 0;  // in this call
  incremental::ProverShare share_;
  std::optional<BackgroundSolve> background_;  // its threads use all of the above
};

}  // namespace ratchet
