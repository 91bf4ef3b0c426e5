// A model-based tester in the manner of CaDiCaL's: seeded sequences of every call, against brute force.

#include <gtest/gtest.h>
#include <malloc.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "helpers/rounds.hpp"
#include "ratchet/solver.hpp"
#include "support/random.hpp"

namespace ratchet::testing {
namespace {

// What the calls to a solver mean, without any lowering. A solution is a bit for each of these variables.
constexpr std::array kVariables{1, 2, 3, 4, 5, 7, 40, 41, 2147483647};
constexpr unsigned kAssignments = 1U << kVariables.size();

unsigned bit_of(Literal literal) {
  return 1U << static_cast<unsigned>(std::ranges::find(kVariables, std::abs(literal)) - kVariables.begin());
}

bool holds_in(unsigned bits, Literal literal) { return ((bits & bit_of(literal)) != 0) == (literal > 0); }

std::int64_t total_in(unsigned bits, const std::vector<Summand>& sum) {
  std::int64_t total = 0;
  for (const auto& [coefficient, literal] : sum) total += holds_in(bits, literal) ? coefficient.to_int64() : 0;
  return total;
}

unsigned bits_of(const Result& result) {
  unsigned bits = 0;
  for (const Literal variable : kVariables) bits |= result.value(variable) ? bit_of(variable) : 0;
  return bits;
}

class Tester {
 public:
  explicit Tester(std::uint64_t seed) : random_(seed) {}

  void step() {
    const std::uint32_t choice = random_.below(100);
    if (choice < 60) return add_statement();
    if (choice < 70) return add_costs();
    if (choice < 92) return solve();
    choice < 96 ? explain() : enumerate();
  }

 private:
  using Calls = std::vector<std::size_t>;  // of those that added hard constraints

  Literal any_literal() {
    const Literal variable = random_.pick(kVariables);
    used_ |= bit_of(variable);
    return random_.chance(0.5) ? variable : -variable;
  }

  std::vector<Literal> some_literals() {
    std::vector<Literal> literals;
    while (random_.chance(0.55)) literals.push_back(any_literal());
    return literals;
  }

  int between(int least, int most) {
    return least + static_cast<int>(random_.below(static_cast<std::uint32_t>(most - least + 1)));
  }

  void add_statement() {
    const bool is_clause = random_.chance(0.7);
    std::vector<Literal> clause(static_cast<std::size_t>(between(random_.chance(0.1) ? 1 : 2, 4)));
    std::vector<Summand> sum;
    sum.reserve(clause.size());
    for (Literal& literal : clause) sum.push_back({is_clause ? 1 : between(-3, 5), literal = any_literal()});
    const auto sense = is_clause ? Sense::at_least : static_cast<Sense>(random_.below(4));
    const int bound = is_clause ? 1 : between(-1, 3);
    const int weight = random_.chance(0.4) ? -1 : between(0, 6);
    if (weight < 0) {
      is_clause ? solver_.add_clause(clause) : solver_.add_constraint(sum, sense, bound);
      satisfied_.emplace_back(kAssignments);
    } else {
      is_clause ? solver_.add_soft_clause(clause, weight) : solver_.add_soft_constraint(sum, sense, bound, weight);
    }
    for (unsigned bits = 0; bits < kAssignments; ++bits) {
      const std::int64_t left = total_in(bits, sum);
      const std::array by_sense{left >= bound, left <= bound, left == bound, left != bound};
      const bool holds = by_sense.at(static_cast<std::size_t>(sense));
      if (weight < 0) satisfied_.back()[bits] = holds;
      if (weight > 0 && !holds) costs_[bits] += weight;
    }
  }

  void add_costs() {
    std::vector<Summand> sum;
    for (int left = between(1, 6); left > 0; --left) sum.push_back({between(-4, 8), any_literal()});
    solver_.add_to_objective(sum);
    for (unsigned bits = 0; bits < kAssignments; ++bits) costs_[bits] += total_in(bits, sum);
  }

  Calls all_calls() const {
    Calls calls(satisfied_.size());
    std::iota(calls.begin(), calls.end(), 0);
    return calls;
  }

  // By cost. Variables that were never named are false.
  std::set<std::pair<std::int64_t, unsigned>> solutions(const std::vector<Literal>& assumed, const Calls& calls) const {
    std::set<std::pair<std::int64_t, unsigned>> found;
    for (unsigned bits = 0; bits < kAssignments; ++bits) {
      if ((bits & ~used_) == 0 &&
          std::ranges::all_of(calls, [&](std::size_t call) { return satisfied_[call][bits]; }) &&
          std::ranges::all_of(assumed, [&](Literal literal) { return holds_in(bits, literal); }))
        found.emplace(costs_[bits], bits);
    }
    return found;
  }

  // A small work limit cuts the prover's head start short, and so has it take turns with the default mode.
  Options any_options(bool& may_stop) {
    Options options{.seed = random_.below(100), .threads = random_.chance(0.1) ? 2U : 1U};
    if (random_.chance(0.05)) options.preset = "exact";
    may_stop = random_.chance(0.3);
    if (!may_stop) return options;
    if (random_.chance(0.8)) {
      options.work_limit = 1U << random_.below(21);
    } else {
      options.should_stop = [] { return true; };
    }
    return options;
  }

  void solve() {
    bool may_stop = false;
    Options options = any_options(may_stop);
    options.assumptions = random_.chance(0.3) ? last_assumptions_ : some_literals();
    last_assumptions_ = options.assumptions;
    if (random_.chance(0.05)) options.start = {1, -2, 40};
    std::optional<Number> told;
    const bool throws = random_.chance(0.05);
    options.on_improvement = [&](const Result& best) {
      EXPECT_TRUE(!told || best.cost() < *told);
      told = best.cost();
      if (throws) throw std::domain_error("enough");
    };
    try {
      const Result result = solver_.solve(options);
      EXPECT_EQ(told, result.has_solution() ? std::optional(result.cost()) : std::nullopt);
      judge(result, options.assumptions, may_stop);
    } catch (const std::domain_error&) {
      EXPECT_TRUE(throws);
    }
  }

  void judge(const Result& result, const std::vector<Literal>& assumptions, bool may_stop) const {
    const auto all = solutions(assumptions, all_calls());
    const Status right = all.empty() ? Status::unsatisfiable : Status::optimal;
    const bool stopped = result.status() == Status::unknown || result.status() == Status::satisfiable;
    ASSERT_TRUE(result.status() == right || (may_stop && stopped));
    EXPECT_TRUE(!result.has_solution() || all.contains({result.cost().to_int64(), bits_of(result)}));
    EXPECT_TRUE(all.empty() || result.bound() <= all.begin()->first);
    EXPECT_TRUE(result.status() != Status::optimal || result.cost() == result.bound());
    if (result.status() != Status::unsatisfiable) return;
    EXPECT_TRUE(solutions(result.failed_assumptions(), all_calls()).empty());
    for (const Literal failed : result.failed_assumptions()) EXPECT_GT(std::ranges::count(assumptions, failed), 0);
  }

  void explain() {
    bool may_stop = false;
    Options options = any_options(may_stop);
    options.assumptions = some_literals();
    const Explanation explanation = solver_.explain(options);
    if (may_stop && explanation.status == Status::unknown) return;
    const bool satisfiable = !solutions(options.assumptions, all_calls()).empty();
    ASSERT_EQ(explanation.status, satisfiable ? Status::satisfiable : Status::unsatisfiable);
    if (satisfiable) return;
    Calls calls;
    for (const Statement& statement : explanation.conflict) calls.push_back(statement.call - 1);
    EXPECT_TRUE(solutions(options.assumptions, calls).empty() && (explanation.minimal || may_stop));
    for (const std::size_t dropped : explanation.minimal ? calls : Calls()) {
      Calls others = calls;
      std::erase(others, dropped);
      EXPECT_FALSE(solutions(options.assumptions, others).empty());
    }
  }

  void enumerate() {
    const std::vector<Literal> assumptions = some_literals();
    const Solutions which = random_.chance(0.5) ? Solutions::all : Solutions::optimal;
    Enumerator enumerator = solver_.enumerate(which, assumptions);
    auto left = solutions(assumptions, all_calls());
    if (which == Solutions::optimal && !left.empty())
      left.erase(left.lower_bound({left.begin()->first + 1, 0}), left.end());
    for (int call = 0; call < 25; ++call) {
      bool may_stop = false;
      const Result result = enumerator.next(random_.chance(0.3) ? any_options(may_stop) : Options());
      if (may_stop && (result.status() == Status::unknown || result.status() == Status::satisfiable)) continue;
      ASSERT_EQ(result.status(), left.empty() ? Status::unsatisfiable : Status::optimal);
      if (left.empty()) return;
      EXPECT_EQ(result.cost(), left.begin()->first);
      EXPECT_EQ(left.erase({result.cost().to_int64(), bits_of(result)}), 1);
    }
  }

  Random random_;
  Solver solver_;
  unsigned used_ = 0;
  std::vector<std::int64_t> costs_ = std::vector<std::int64_t>(kAssignments, 0);
  std::vector<std::vector<bool>> satisfied_;  // by call and assignment
  std::vector<Literal> last_assumptions_;
};

TEST(Incremental, EverySequenceOfCallsAgreesWithBruteForce) {
  for (std::uint64_t seed = 0; seed < rounds(40); ++seed) {
    Tester tester(seed);
    for (int step = 0; step < 80; ++step) {
      tester.step();
      ASSERT_FALSE(HasFailure()) << "seed " << seed << ", step " << step;
    }
  }
}

// A weighted vertex cover, whose optimum takes many cores.
Solver cover_solver(Literal vertices, Random& random) {
  Solver solver;
  const auto any = [&] { return static_cast<Literal>(1 + random.below(static_cast<std::uint32_t>(vertices))); };
  for (Literal vertex = 1; vertex <= vertices; ++vertex) {
    solver.add_clause({vertex, any(), any()});
    solver.add_clause({vertex, vertex % vertices + 1});
    solver.add_soft_clause({-vertex}, 1 + random.below(5));
  }
  return solver;
}

std::uint64_t ticks_in(const Result& result) {
  std::uint64_t ticks = 0;
  for (const EngineReport& engine : result.engines()) ticks += engine.ticks;
  return ticks;
}

TEST(Incremental, ACallCostsWhatHasChanged) {
  Random random(1);
  Solver solver = cover_solver(200, random);
  const Result first = solver.solve({.assumptions = {-1}});
  solver.add_clause({-1, 2});
  EXPECT_EQ(ticks_in(solver.solve({.assumptions = {-1}})), 0);
  solver.solve({.assumptions = {1}});
  const Result again = solver.solve({.assumptions = {-1}});  // its solution and bound are gone, but not its cores
  EXPECT_EQ(again.cost(), first.cost());
  EXPECT_LT(2 * ticks_in(again), ticks_in(first));
}

TEST(Incremental, BlamesOnlyTheAssumptionsThatClash) {
  for (const char* preset : {"auto", "exact"}) {
    Solver solver;
    solver.add_clause({-2, 9});
    solver.add_clause({-9, 4});
    const Result result = solver.solve({.preset = preset, .assumptions = {1, 2, 3, -4, 5}});
    EXPECT_EQ(result.failed_assumptions(), (std::vector{2, -4}));
  }
}

TEST(Incremental, MemoryStaysFlatUnderChangingAssumptions) {
  Random random(2);
  Solver solver = cover_solver(20, random);
  const auto peak_of = [&](int calls) {
    std::size_t peak = 0;
    for (int call = 0; call < calls; ++call) {
      Options options;
      while (options.assumptions.size() < 3) options.assumptions.push_back(-static_cast<Literal>(1 + random.below(20)));
      solver.solve(options);
      peak = std::max(peak, mallinfo2().uordblks);
    }
    return peak;
  };
  const std::size_t early = peak_of(500);
  if (early == 0) GTEST_SKIP() << "a sanitizer's allocator keeps no such count";
  EXPECT_LT(peak_of(9500), early + 500'000);
}

}  // namespace
}  // namespace ratchet::testing
