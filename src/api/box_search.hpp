#pragma once

#include <thread>

#include "api/session.hpp"
#include "api/shared_limits.hpp"
#include "problem/open_problem.hpp"

namespace ratchet {

// One solve of an open problem. It searches growing boxes until one is known to hold an optimum, which the cost of a
// first solution often brings about, and then solves that box. Until then a solution stands, and a bound or a
// refutation claims nothing. Destruction waits for its threads.
class BoxSearch {
 public:
  BoxSearch(const Instance& instance, Options options, Cluster cluster = {});  // the instance must outlive it

  Result solve(std::span<const Lit> start = {});
  std::vector<Lit> best_literals() const;  // none without a solution

  // The box that a proof is about. Throws std::range_error if there is none.
  static Instance proof_box_of(const Instance& instance);

 private:
  void take_start(std::span<const Lit> start);
  bool settle();
  std::optional<OpenProblem::Box> next_box(const Integer& growth, std::uint64_t ticks);
  void enter(Instance box, Coverage coverage);
  Options options_of_round(std::uint64_t ticks);
  Result search(Options options, bool holds_optimum);
  void improve(OpenProblem::Point point, const Integer& cost, const std::string& finder);
  bool is_over();
  std::string lack_of_box() const;
  Result result() const;

  const Instance& instance_;
  Options options_;
  Cluster cluster_;
  SharedLimits limits_{options_};
  SolveMonitor monitor_{instance_, options_, SolveMonitor::Clock::now()};

  // A proof is checked against a box that another run finds again, so the search for it heeds no option but the limits.
  bool repeats_ = !options_.proof.empty();
  std::uint64_t ticks_spent_ = 0;

  std::vector<std::optional<Integer>> start_;  // as a Point, which may be partial
  std::optional<OpenProblem::Point> point_;    // of the best solution
  Outcome best_;
  std::optional<Integer> bound_;
  std::optional<OpenProblem::Ray> ray_;
  bool is_proved_ = false;
  std::string proof_error_;
  ProblemSize box_size_;

  std::optional<Session> session_;  // of the last box
  std::jthread builder_;
};

}  // namespace ratchet
