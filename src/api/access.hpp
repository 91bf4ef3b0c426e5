#pragma once

#include <mutex>

#include "api/cost_ledger.hpp"
#include "portfolio/solve.hpp"
#include "problem/instance.hpp"
#include "problem/name_index.hpp"
#include "ratchet/solver.hpp"

namespace ratchet {

inline constexpr std::uint32_t kMostThreads = 1024;

struct Result::Data {
  Outcome outcome;
  Units units;
  std::shared_ptr<const Names> names;
  std::vector<EngineReport> engines{};
  std::string proof_error{};
  std::vector<Lit> failed{};   // in the order of the assumptions
  bool has_bound = true;       // or else the outcome's says nothing
  std::vector<Integer> ray{};  // if it is unbounded: by place in Names::integers

  std::vector<Number> further_costs{};  // with a solution
  std::vector<std::size_t> violated_groups{};
  std::vector<Event> history{};
  StopReason stopped_by = StopReason::none;
  double seconds = 0;
  ProblemSize size{};

  struct Lookup {
    std::mutex mutex;
    NameIndex index;
  };
  std::shared_ptr<Lookup> by_name = std::make_shared<Lookup>();
};

// The way between the public types and the inner ones, for this project's own front ends to the solver.
struct Access {
  using ResultData = Result::Data;

  static Fraction fraction_of(const Number& number);
  static Decimal decimal_of(const Number& number);  // with a double's precision if its digits never end
  static bool is_int64(const Number& number) { return number.digits_.empty(); }
  static bool is_floating(const Number& number) { return number.floating_; }
  static Number number_of(const Decimal& decimal);
  static Number number_of_fraction(const Fraction& fraction);

  static Result result_of(ResultData data) { return Result(std::make_shared<const ResultData>(std::move(data))); }
  static const ResultData& data_of(const Result& result) { return *result.data_; }

  static Solver solver_of(Instance instance, const Cluster& cluster = {});
  static Enumerator enumerator_of(Instance instance, Solutions which, const Projection& onto, CostLedger ledger);
  static void with_instance(Solver& solver, const std::function<void(const Instance&)>& use);
};

// Throws std::invalid_argument for a literal that names no variable.
std::uint32_t variable_number(Literal literal);
BinaryInteger bits_of_added(const Names& names, Literal integer);  // likewise, if it is no integer of add_integer()

ProblemSize size_of(const Model& model);

// Adds what the instance and the ledger say of the result's solution.
void describe(Access::ResultData& data, const Instance& instance, const CostLedger& ledger);

// Those that do not depend on the problem. Throws std::invalid_argument, but leaves the configuration unchecked.
SolveOptions solve_options_of(const Options& options);

}  // namespace ratchet
