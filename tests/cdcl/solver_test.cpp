#include "cdcl/solver.hpp"

#include <gtest/gtest.h>

#include "helpers/defaults.hpp"
#include "helpers/problems.hpp"
#include "helpers/rounds.hpp"

namespace ratchet::testing {
namespace {

using cdcl::Answer;

cdcl::Settings solver_settings_of(const std::vector<std::string>& changes) {
  return defaults_with<cdcl::Settings>(changes);
}

// Restarts, reductions and changes of mode come every few conflicts.
cdcl::Settings hasty_settings(Random& random) {
  cdcl::Settings settings = solver_settings_of({});
  settings.mode = static_cast<cdcl::Mode>(random.below(3));
  settings.analysis = static_cast<cdcl::Analysis>(random.below(3));
  settings.mode_ticks = 1 + random.below(3000);
  settings.luby_unit = 1 + random.below(4);
  settings.reduce_interval = 1 + random.below(4);
  settings.restart_margin = random.below(2);
  if (random.chance(0.3)) settings.thorough_ticks = random.below(100);
  if (random.chance(0.3)) settings.learned_words = settings.learned_terms = random.below(60);
  return settings;
}

// Feeds a solver random rows, and knows the solutions that are left by trying them all.
class RandomRows {
 public:
  explicit RandomRows(Random& random)
      : random_(random), solver_(Model{kVariables, {}, {}, {}}, hasty_settings(random), 1) {
    for (std::uint64_t bits = 0; bits < 1U << kVariables; ++bits) solutions_.push_back(assignment_of(kVariables, bits));
    solver_.observe([this](const cdcl::LearnedConstraint& learned) {
      ++(learned.clause.empty() ? rows_learned : clauses_learned);
      learned.row.terms.empty() ? expect_valid(learned.clause) : expect_valid(learned.row);
    });
  }

  void add_random_row() {
    Inequality row = random_row();
    std::erase_if(solutions_, [&](const Assignment& values) {
      return Objective{0, row.terms}.value(values) < row.degree;
    });
    solver_.add(std::move(row));
  }

  // A row that only the solver gets, and that follows from what it has, so that replacing it changes no answer.
  void replace_redundant_row() {
    if (solutions_.empty()) return;
    Inequality row = random_row();
    for (const Assignment& values : solutions_)
      row.degree = std::min(row.degree, Objective{0, row.terms}.value(values));
    solver_.add(std::move(row), tag_);
  }

  void check_call() {
    assumptions_.resize(random_.below(assumptions_.size() + 1));
    for (std::uint32_t more = random_.below(4); more > 0; --more) assumptions_.push_back(random_literal());
    Answer answer = Answer::unknown;
    while (answer == Answer::unknown) answer = solver_.solve(assumptions_, {.ticks = random_.below(2000)});
    if (answer == Answer::unsatisfiable) return expect_valid(std::vector<Lit>());
    if (answer == Answer::core) return check_core();
    const Assignment values = solver_.values(kVariables);
    EXPECT_NE(std::find(solutions_.begin(), solutions_.end(), values), solutions_.end());
    for (const Lit lit : assumptions_) EXPECT_TRUE(values.holds(lit));
  }

  bool over() const { return solver_.refuted(); }

  std::uint64_t rows_learned = 0;
  std::uint64_t clauses_learned = 0;

 private:
  static constexpr Var kVariables = 11;

  Lit random_literal() { return Lit(random_.below(kVariables), random_.chance(0.5)); }

  Inequality random_row() {
    const std::array<Integer, 8> scales{1, 1, 1, 1LL << 28, 1LL << 50, 1LL << 56, 1LL << 61, Integer(1LL << 62) * 1000};
    const Integer scale = random_.pick(scales);
    const std::uint32_t spread = random_.pick(std::array{1U, 3U, 9U});
    Inequality row;
    Integer sum;
    for (std::uint32_t length = 3 + random_.below(10); length > 0; --length) {
      const Integer noise = scale == 1 ? 0 : random_.below(1000);
      row.terms.push_back({(random_.chance(0.1) ? 1 : scale) * (1 + random_.below(spread)) + noise, random_literal()});
      sum += row.terms.back().coefficient;
    }
    row.degree = random_.chance(0.3) ? 1 : 1 + sum * random_.below(50) / 100;
    return row;
  }

  void check_core() {
    const std::vector<Lit> core = solver_.core();
    expect_valid(core);
    for (const Lit lit : core) EXPECT_NE(std::find(assumptions_.begin(), assumptions_.end(), ~lit), assumptions_.end());
    expect_valid(solver_.linear_core());
  }

  void expect_valid(const cdcl::Narrow& row) const {
    for (const Assignment& values : solutions_) {
      Integer sum;
      for (const auto& [coefficient, lit] : row.terms) sum += values.holds(lit) ? coefficient : 0;
      ASSERT_GE(sum, row.degree);
    }
  }

  void expect_valid(const std::vector<Lit>& clause) const {
    cdcl::Narrow row{{}, 1};
    for (const Lit lit : clause) row.terms.push_back({1, lit});
    expect_valid(row);
  }

  Random& random_;
  cdcl::Solver solver_;
  cdcl::Tag tag_ = solver_.new_tag();
  std::vector<Assignment> solutions_;
  std::vector<Lit> assumptions_;
};

TEST(CdclSolver, LearnsAndAnswersOnlyWhatHoldsForAllSolutions) {
  std::uint64_t rows_learned = 0;
  std::uint64_t clauses_learned = 0;
  for (std::uint64_t round = 0; round < rounds(1000) && !HasFailure(); ++round) {
    SCOPED_TRACE(round);
    Random random(round);
    RandomRows trial(random);
    while (!trial.over() && !HasFailure()) {
      for (int row = 0; row < 4; ++row) trial.add_random_row();
      if (random.chance(0.3)) trial.replace_redundant_row();
      for (int call = 0; call < 6; ++call) trial.check_call();
    }
    rows_learned += trial.rows_learned;
    clauses_learned += trial.clauses_learned;
  }
  EXPECT_GT(rows_learned, 500);
  EXPECT_GT(clauses_learned, 500);
}

Model pigeons(int holes) {
  std::string text;
  const auto name = [&](int pigeon, int hole) { return std::to_string(1 + pigeon * holes + hole); };
  for (int pigeon = 0; pigeon <= holes; ++pigeon) {
    for (int hole = 0; hole < holes; ++hole) text.append("+1 x").append(name(pigeon, hole)).append(" ");
    text += ">= 1;\n";
  }
  for (int hole = 0; hole < holes; ++hole) {
    for (int pigeon = 0; pigeon <= holes; ++pigeon) text.append("+1 x").append(name(pigeon, hole)).append(" ");
    text += "<= 1;\n";
  }
  return model_of(text);
}

TEST(CdclSolver, CutsRefuteThePigeonholePrincipleWhereResolutionCannot) {
  const Model model = pigeons(20);
  EXPECT_EQ(cdcl::Solver(model, solver_settings_of({"cdcl.analysis=cuts"}), 1).solve({}, {.conflicts = 200}),
            Answer::unsatisfiable);
  EXPECT_EQ(cdcl::Solver(model, solver_settings_of({"cdcl.analysis=clauses"}), 1).solve({}, {.conflicts = 200}),
            Answer::unknown);
}

TEST(CdclSolver, ResumesAcrossManySmallBudgetsAndReductions) {
  cdcl::Solver solver(pigeons(6), solver_settings_of({"cdcl.analysis=clauses", "cdcl.reduce-interval=10"}), 1);
  int calls = 1;
  while (solver.solve({}, {.ticks = 1000}) == Answer::unknown) ++calls;
  EXPECT_TRUE(solver.refuted());
  EXPECT_GT(calls, 50);
}

TEST(CdclSolver, OutgrowsABudgetThatIsTooSmallForAnyProof) {
  cdcl::Settings settings = solver_settings_of({"cdcl.analysis=clauses"});
  settings.learned_words = 0;
  EXPECT_EQ(cdcl::Solver(pigeons(7), settings, 1).solve({}, {.conflicts = 300'000}), Answer::unsatisfiable);
}

TEST(CdclSolver, PropagatesAndExplainsByShortClausesThatAnotherSolverReadsToo) {
  const Model model = model_of("h 1 2 3 0\nh -3 4 0\nh -4 2 5 0\n");
  const auto short_clauses = std::make_shared<const cdcl::ShortClauses>(model);
  cdcl::Solver one(model, solver_settings_of({}), 1, nullptr, short_clauses);
  cdcl::Solver other(model, solver_settings_of({}), 1, nullptr, short_clauses);
  ASSERT_EQ(one.solve(std::array{~x(1), ~x(2), ~x(5)}, {}), Answer::core);
  EXPECT_TRUE(std::ranges::is_permutation(one.core(), std::array{x(1), x(2), x(5)}));
  ASSERT_EQ(other.solve(std::array{~x(4), ~x(1)}, {}), Answer::satisfied);
  EXPECT_TRUE(other.trail().is_true(x(2)));
  EXPECT_EQ(one.conflicts() + other.conflicts(), 0);
}

TEST(ClauseStore, GiveUpEvenTheBestLearnedOnesToKeepTheBudget) {
  constexpr std::size_t kBudget = 100;
  cdcl::ConstraintDatabase database(std::make_shared<const cdcl::ShortClauses>(Model()), nullptr);
  database.trail.grow(3);
  database.clauses.grow(3);
  database.clauses.add(std::array{x(1), x(2), x(3)}, cdcl::kGiven);
  while (!database.clauses.exceed(kBudget)) database.clauses.add(std::array{x(1), x(2), ~x(3)}, 1);
  database.clauses.reduce(false, kBudget);
  EXPECT_FALSE(database.clauses.exceed(kBudget / 2));
  EXPECT_TRUE(database.clauses.exceed(kBudget / 4));
}

// Assuming its first half false makes a long row imply its second half, which another row forbids.
TEST(CdclSolver, AnalysesAConflictOfLongRowsInLinearWork) {
  constexpr std::uint32_t kHalf = 20'000;
  for (const char* analysis : {"cdcl.analysis=clauses", "cdcl.analysis=cuts"}) {
    SCOPED_TRACE(analysis);
    cdcl::Solver solver(Model{2 * kHalf + 1, {}, {}, {}}, solver_settings_of({analysis}), 1);
    const Lit trigger(2 * kHalf);
    Inequality half_true{{}, kHalf};
    Inequality not_all{{}, 1};
    for (Var var = 0; var < kHalf; ++var) {
      solver.add_clause(std::array{~trigger, ~Lit(var)});
      half_true.terms.push_back({1, Lit(var)});
      half_true.terms.push_back({1, Lit(kHalf + var)});
      not_all.terms.push_back({1, ~Lit(kHalf + var)});
    }
    solver.add(std::move(half_true));
    solver.add(std::move(not_all));
    ASSERT_EQ(solver.solve(std::array{trigger}, {}), Answer::core);
    EXPECT_EQ(solver.core(), std::vector{~trigger});
    EXPECT_LT(solver.ticks(), std::uint64_t{kHalf} * kHalf / 8);
  }
}

// Decides variables of two random equations until a row is learned.
cdcl::Level level_after_first_row(std::uint64_t seed, std::size_t learned_terms) {
  constexpr Var kTerms = 20;
  cdcl::Settings settings = solver_settings_of({"cdcl.analysis=cuts"});
  settings.learned_terms = learned_terms;
  cdcl::Solver solver(Model{kTerms, {}, {}, {}}, settings, 1);
  Random random(seed);
  for (int equation = 0; equation < 2; ++equation) {
    Inequality at_least{{}, 100};
    Inequality at_most{{}, -100};
    for (Var var = 0; var < kTerms; ++var) {
      at_least.terms.push_back({1 + random.below(20), Lit(var)});
      at_most.terms.push_back({-at_least.terms.back().coefficient, Lit(var)});
    }
    solver.add(std::move(at_least));
    solver.add(std::move(at_most));
  }
  while (solver.propagate_and_learn() && solver.trail().size() < kTerms) {
    if (solver.constraints().narrow.learned_terms() > 0) return solver.trail().level();
    solver.decide(Lit(solver.next_variable()));
  }
  return 0;
}

TEST(CdclSolver, BreaksOffAChainOfConflictsOnceItsRowsFillTheBudget) {
  cdcl::Level levels_with_room = 0;
  for (std::uint64_t seed = 1; seed <= 20; ++seed) {
    levels_with_room += level_after_first_row(seed, 1'000'000);
    EXPECT_EQ(level_after_first_row(seed, 0), 0);
  }
  EXPECT_GT(levels_with_room, 0);
}

TEST(CdclSolver, KeepsTheLevelsOfCommonAssumptions) {
  cdcl::Solver solver(model_of("h 1 2 0\nh 2 3 0\nh 3 4 0\nh 4 5 0\nh -5 6 0\n"), solver_settings_of({}), 1);
  ASSERT_EQ(solver.solve(std::array{~x(1), ~x(3), ~x(6), x(5)}, {}), Answer::core);
  const std::uint64_t before = solver.propagations();
  ASSERT_EQ(solver.solve(std::array{~x(1), ~x(3), ~x(6)}, {}), Answer::satisfied);
  EXPECT_EQ(solver.propagations(), before);
}

}  // namespace
}  // namespace ratchet::testing
