#include <gtest/gtest.h>

#include "engines/lp_engine.hpp"
#include "engines/mip_search.hpp"
#include "helpers/defaults.hpp"
#include "helpers/problems.hpp"
#include "mip/dual_bound.hpp"

namespace ratchet::testing {
namespace {

TEST(DualBound, HoldsForEverySolutionWhateverTheMultipliers) {
  Random random(1);
  for (int round = 0; round < 500 && !HasFailure(); ++round) {
    Model model = model_of(RandomProblem(random, 5, random.below(6)).text());
    model.relaxations.clear();  // so that evaluate() changes no value
    std::vector<double> multipliers;
    for (RowId row = 0; row < model.rows.size(); ++row) {
      multipliers.push_back(random.pick(std::array{0.0, -1.0, 0.37, 3.0, 1e15, 1e300, std::nan("")}));
    }
    const ScaledObjective bound = mip::dual_bound(model.rows, model.objective, multipliers);
    for (int sample = 0; sample < 200; ++sample) {
      Assignment values = random_assignment(model.variable_count, random);
      const std::optional<Integer> cost = evaluate(model, values);
      EXPECT_TRUE(!cost || (bound.objective.value(values) <= *cost * bound.scale && bound.lower_bound() <= *cost));
    }
  }
}

TEST(Program, JoinsTheSidesOfAnEqualityAndTheBitsOfAnInteger) {
  const mip::Program program(model_of("min: 1 x1 2 x2 4 x3 1 x4; 3 x1 6 x2 12 x3 -7 x4 = 8;"), true);
  EXPECT_EQ(program.row_count(), 1);
  EXPECT_EQ(program.row_lower, program.row_upper);
  EXPECT_EQ(program.column_upper, (std::vector<double>{7, 1}));
  EXPECT_EQ(program.rounded(std::array{4.9, 0.9}), assignment_of("1011"));
}

#ifdef RATCHET_WITH_CBC

constexpr const char* kOddCycle =
    "min: 10 x1 10 x2 10 x3 10 x4 10 x5 99 x6; 1 x1 1 x2 >= 1; 1 x2 1 x3 >= 1; 1 x3 1 x4 >= 1; 1 x4 1 x5 >= 1;"
    "1 x5 1 x1 1 x6 >= 1;";

TEST(LpEngine, BoundsDivesAndFixesByReducedCosts) {
  const Model model = model_of(kOddCycle);
  Ledger ledger(model);
  LpEngine engine(ledger, defaults_with<cdcl::Settings>(), 1, {});
  for (int slice = 0; slice < 20; ++slice) engine.run(100'000);
  EXPECT_EQ(ledger.lower_bound(), 25);
  EXPECT_EQ(ledger.best()->cost, 30);
  EXPECT_TRUE(ledger.is_fixed(~x(6)));
}

TEST(LpEngine, RefutesByAnExactCertificate) {
  const Model model = model_of("2 x1 3 x2 4 x3 5 x4 >= 9; 3 x1 4 x2 5 x3 6 x4 <= 9;");
  Ledger ledger(model);
  LpEngine(ledger, defaults_with<cdcl::Settings>(), 1, {}).run(100'000);
  EXPECT_TRUE(ledger.closed());
}

TEST(Simplex, StopsInsideOneCall) {
  const std::stop_source stop;
  stop.request_stop();
  mip::Simplex simplex(model_of(kOddCycle), stop.get_token());
  EXPECT_EQ(simplex.solve(1'000'000'000), mip::Simplex::Status::unfinished);
  EXPECT_LE(simplex.iterations(), 1);
}

TEST(SearchByMip, ProposesButProvesNothing) {
  const Model model = model_of(kOddCycle);
  Ledger ledger(model);
  EXPECT_TRUE(search_by_mip(ledger, 10'000'000, {}).finished);
  EXPECT_EQ(ledger.best()->cost, 30);
  EXPECT_FALSE(ledger.closed());
}

#endif

}  // namespace
}  // namespace ratchet::testing
