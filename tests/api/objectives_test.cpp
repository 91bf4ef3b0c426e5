// Several objectives, against brute force.

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "helpers/rounds.hpp"
#include "ratchet/solver.hpp"
#include "support/random.hpp"

namespace ratchet::testing {
namespace {

class TradeOff {
 public:
  using Costs = std::vector<std::int64_t>;

  explicit TradeOff(Random& random) : objectives_(2 + random.below(3)) {
    for (std::vector<Summand>& objective : objectives_) objective = any_sum(random, 1 + random.below(kVariables));
    solver.add_to_objective(objectives_.front());
    for (const std::vector<Summand>& further : std::span(objectives_).subspan(1)) solver.add_objective(further);
    for (std::uint32_t left = random.below(7); left > 0; --left) {
      rows_.push_back(any_sum(random, 2 + random.below(4)));
      solver.add_constraint(rows_.back(), Sense::at_least, 1);
    }
    if (random.chance(0.3)) assumptions.push_back(any_sum(random, 1).front().literal);
    for (unsigned bits = 0; bits < 1U << kVariables; ++bits) {
      if (const std::optional<Costs> costs = costs_at(bits)) all_.insert(*costs);
    }
  }

  const std::set<Costs>& all() const { return all_; }

  std::set<Costs> front() const {
    std::set<Costs> front;
    for (const Costs& costs : all_) {
      const auto covers = [&](const Costs& member) { return std::ranges::equal(member, costs, std::less_equal()); };
      if (std::ranges::none_of(front, covers)) front.insert(costs);
    }
    return front;
  }

  // It also checks that the result is a solution with the costs that it states.
  Costs costs_of(const Result& result) const {
    unsigned bits = 0;
    for (const Literal variable : result.true_variables()) bits |= 1U << static_cast<unsigned>(variable - 1);
    Costs stated;
    for (const Number& cost : result.costs()) stated.push_back(cost.to_int64());
    EXPECT_EQ(costs_at(bits), stated);
    return stated;
  }

  Solver solver;
  std::vector<Literal> assumptions;

 private:
  static constexpr unsigned kVariables = 9;

  static std::vector<Summand> any_sum(Random& random, std::uint32_t length) {
    std::vector<Summand> sum(length);
    for (auto& [coefficient, literal] : sum) {
      coefficient = static_cast<int>(random.below(12)) - 3;
      literal = static_cast<Literal>(1 + random.below(kVariables)) * (random.chance(0.5) ? 1 : -1);
    }
    return sum;
  }

  std::optional<Costs> costs_at(unsigned bits) const {
    const auto holds = [bits](Literal literal) {
      return ((bits >> static_cast<unsigned>(std::abs(literal) - 1)) & 1U) == (literal > 0 ? 1U : 0U);
    };
    const auto total = [&](const std::vector<Summand>& sum) {
      std::int64_t value = 0;
      for (const auto& [coefficient, literal] : sum) value += holds(literal) ? coefficient.to_int64() : 0;
      return value;
    };
    if (!std::ranges::all_of(assumptions, holds) ||
        std::ranges::any_of(rows_, [&](const auto& row) { return total(row) < 1; }))
      return std::nullopt;
    Costs costs;
    std::ranges::transform(objectives_, std::back_inserter(costs), total);
    return costs;
  }

  std::vector<std::vector<Summand>> objectives_;
  std::vector<std::vector<Summand>> rows_;
  std::set<Costs> all_;
};

// Every second run is cut short, by its work limit or at one of its callbacks.
Options perhaps_interrupted(const TradeOff& problem, std::uint64_t round, Random& random) {
  Options options{.seed = random.below(100), .threads = round % 10 == 0 ? 2U : 1U, .assumptions = problem.assumptions};
  if (round % 4 == 1) options.work_limit = 1U << random.below(21);
  if (round % 4 == 3) {
    std::stop_source source;
    options.stop = source.get_token();
    options.on_improvement = [source, left = random.below(3)](const Result& /*best*/) mutable {
      if (left-- == 0) source.request_stop();
    };
  }
  return options;
}

TEST(Objectives, InOrderTheyAgreeWithBruteForce) {
  Random random(1);
  std::uint64_t unproved = 0;
  for (std::uint64_t round = 0; round < rounds(200) && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    TradeOff problem(random);
    Options options = perhaps_interrupted(problem, round, random);
    options.lexicographic = true;
    const Result result = problem.solver.solve(options);
    const bool is_proved = result.status() == Status::optimal || result.status() == Status::unsatisfiable;
    unproved += is_proved ? 0 : 1;
    EXPECT_TRUE(is_proved || round % 2 == 1);
    EXPECT_TRUE(result.status() != Status::unsatisfiable || problem.all().empty());
    if (!result.has_solution()) continue;
    const TradeOff::Costs costs = problem.costs_of(result);
    EXPECT_TRUE(!is_proved || costs == *problem.all().begin());
    EXPECT_LE(result.bound(), problem.all().begin()->front());
  }
  EXPECT_GT(unproved, 20);
}

void judge(const TradeOff& problem, const Front& front) {
  const std::set<TradeOff::Costs> whole = problem.front();
  std::set<TradeOff::Costs> found;
  for (const Result& point : front.points) {
    const TradeOff::Costs costs = problem.costs_of(point);
    EXPECT_TRUE(found.insert(costs).second);
    EXPECT_TRUE(point.status() == Status::optimal ? whole.contains(costs) : front.status == Status::satisfiable);
  }
  EXPECT_TRUE(found == whole || front.status == Status::satisfiable || front.status == Status::unknown);
}

TEST(Objectives, TheirFrontAgreesWithBruteForce) {
  Random random(2);
  std::uint64_t partial = 0;
  for (std::uint64_t round = 0; round < rounds(120) && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    TradeOff problem(random);
    const Front front = problem.solver.pareto(perhaps_interrupted(problem, round, random));
    judge(problem, front);
    partial += front.status == Status::satisfiable ? 1 : 0;
    EXPECT_TRUE(round % 2 == 1 || front.status == (problem.all().empty() ? Status::unsatisfiable : Status::optimal));
  }
  EXPECT_GT(partial, 10);
}

// The first is a maximum cut, whose proof is far beyond this much work.
TEST(Objectives, AHardFirstOneDoesNotStarveTheNext) {
  constexpr Literal kVertices = 300;
  Random random(3);
  Solver solver;
  for (int edge = 0; edge < 5 * kVertices; ++edge) {
    const auto one = static_cast<Literal>(1 + random.below(kVertices));
    const auto other = static_cast<Literal>(1 + random.below(kVertices));
    solver.add_soft_clause({one, other}, 1);
    solver.add_soft_clause({-one, -other}, 1);
  }
  std::vector<Summand> second;
  for (Literal spare = kVertices + 1; spare <= kVertices + 20; ++spare)
    second.push_back({1, spare % 2 == 0 ? spare : -spare});
  solver.add_objective(second);
  const Result result = solver.solve({.work_limit = 50'000'000, .lexicographic = true});
  EXPECT_EQ(result.status(), Status::satisfiable);
  EXPECT_EQ(result.costs().back(), 0);
}

TEST(Objectives, NeedAWayToBeCombined) {
  Solver solver;
  solver.add_to_objective({{1, 1}});
  solver.add_objective({{1, -1}});
  EXPECT_THROW(solver.solve(), std::invalid_argument);
  EXPECT_THROW(solver.solve({.target = 1, .lexicographic = true}), std::invalid_argument);
  EXPECT_THROW(solver.enumerate(Solutions::all), std::invalid_argument);
  EXPECT_EQ(solver.pareto().points.size(), 2);
}

}  // namespace
}  // namespace ratchet::testing
