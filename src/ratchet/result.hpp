// The answer of a solve, or a solution on the way to it.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "ratchet/number.hpp"
#include "ratchet/report.hpp"

#pragma GCC visibility push(default)

namespace ratchet {

// A variable's number from 1 on, or its negative for the negation. Variables come into being as they are used.
using Literal = std::int32_t;

// Why a solve has ended.
enum class StopReason {
  none,  // it has not: this result is one on the way
  proof,
  target,
  gap,
  stall,
  time_limit,
  work_limit,
  request,      // by Options::stop or should_stop
  no_strategy,  // none could go on, as in a preset without provers or for want of memory
};

// A moment at which the cost or the bound has moved.
struct Event {
  double seconds = 0;
  Number value{};
  std::string finder{};  // the strategy that found this cost; empty if the value is a bound
};

// Of the problem as the search takes it, with 0-1 variables only.
struct ProblemSize {
  std::uint64_t variables = 0;
  std::uint64_t constraints = 0;
  std::uint64_t literals = 0;
  std::uint64_t objective_terms = 0;
};

// It never changes, is cheap to copy, and may outlive its solver and go to other threads.
class Result {
 public:
  Result(const Result&) = default;
  Result& operator=(const Result&) = default;

  Status status() const;
  bool has_solution() const;

  // No solution is better than this: it is a lower bound, or an upper one for a file with "max:". Only for an LP or MPS
  // file with a missing bound may there be none, and then it throws std::logic_error.
  Number bound() const;
  bool has_bound() const;

  // These five throw std::logic_error without a solution. A variable that the problem does not use is false.
  Number cost() const;
  bool value(Literal literal) const;
  std::vector<std::int32_t> true_variables() const;
  Number value_of(std::string_view name) const;  // in the loaded file; throws std::invalid_argument if it has none such
  Number value_of(Literal integer) const;        // of Solver::add_integer(); likewise

  // With several objectives, cost() and bound() are of the first. Both of these throw as the above do.
  std::vector<Number> costs() const;
  const std::vector<std::size_t>& violated_groups() const;  // of Solver::add_soft_group()

  // How far the bound is from the cost, as a fraction of the cost. There is none if either is missing or only the cost
  // is 0.
  std::optional<double> gap() const;

  // If it is unbounded: a change of this variable of the file. Made to all variables any number of times, it leaves a
  // solution, and a better one each time. Throws std::logic_error for any other status.
  Number ray_of(std::string_view name) const;

  std::vector<std::string> names() const;  // all that value_of() takes
  std::vector<Literal> integers() const;   // those of Solver::add_integer()
  std::int32_t largest_variable() const;

  // If it is unsatisfiable: some of the assumptions, under which it is that too. They need not be the fewest.
  std::vector<Literal> failed_assumptions() const;

  const std::vector<EngineReport>& engines() const;  // empty until the solve has ended
  const std::vector<Event>& history() const;         // likewise
  StopReason stopped_by() const;
  double seconds() const;  // since the call began
  const ProblemSize& size() const;
  const std::string& proof_error() const;  // why the proof is not whole, if it is not

 private:
  friend struct Access;
  struct Data;

  explicit Result(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

  std::shared_ptr<const Data> data_;
};

}  // namespace ratchet

#pragma GCC visibility pop
