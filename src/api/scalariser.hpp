#pragma once

#include "api/session.hpp"
#include "api/shared_limits.hpp"
#include "pareto/archive.hpp"

namespace ratchet {

// Solves one problem again and again, for weighted sums of several objectives under upper bounds on each. A bound is a
// binary number whose bits are assumed, so the session keeps all that it learns. Destruction waits for its threads.
class Scalariser {
 public:
  struct Task {
    pareto::Point weights;
    pareto::Point most;
    std::optional<std::uint64_t> ticks{};  // without these, until the call's limits
    double time_share = 1;                 // of the time that is left
    bool wants_any_solution = false;
    std::vector<Lit> start{};
    std::function<void(const Outcome&)> on_solution{};  // in the weighted sum, as are the bounds
    std::function<void(const Integer&)> on_bound{};
  };

  // The options are those of the whole call. Their assumptions must be in the model.
  Scalariser(Model model, std::vector<Objective> objectives, Options options);

  std::span<const Objective> objectives() const { return objectives_; }
  const pareto::Point& worst() const { return worst_; }  // no assignment costs more
  SharedLimits& limits() { return limits_; }

  bool is_due(double seconds_to_spare = 0);                   // whether the answer of the whole call is
  std::pair<Outcome, std::uint64_t> solve(const Task& task);  // with the ticks that it took

 private:
  Options options_for(const Task& task);

  std::vector<Objective> objectives_;
  pareto::Point worst_;
  std::vector<BinaryInteger> bounds_;  // by objective
  pareto::Point weights_;              // of the session's objective
  Options options_;
  SharedLimits limits_{options_};
  Session session_;
  SolveMonitor monitor_{session_.finished(), options_, SolveMonitor::Clock::now()};
};

}  // namespace ratchet
