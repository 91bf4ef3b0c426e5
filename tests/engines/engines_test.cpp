#include <gtest/gtest.h>

#include "engines/cadical_engine.hpp"
#include "helpers/formulas.hpp"
#include "helpers/problems.hpp"
#include "portfolio/line_up.hpp"

namespace ratchet::testing {
namespace {

TEST(Ledger, ClampsItsBoundToTheBestCost) {
  const Model model = model_of("min: 2 x1 3 x2; 1 x1 1 x2 >= 1;");
  Ledger ledger(model);
  EXPECT_TRUE(ledger.offer({assignment_of("01"), 3}));
  EXPECT_FALSE(ledger.offer({assignment_of("11"), 5}));
  ledger.raise_lower_bound(2);
  EXPECT_FALSE(ledger.closed());
  ledger.raise_lower_bound(9);
  EXPECT_EQ(ledger.lower_bound(), 3);
  EXPECT_TRUE(ledger.closed());
}

TEST(CadicalEngine, SolvesAndRefutesAtMostOneRows) {
  const std::string rows = "1 x1 1 x2 1 x3 1 x4 <= 1; 1 x1 1 x4 >= 1; 1 x3 1 x4 >= 1;";
  for (const bool solvable : {true, false}) {
    const Model model = model_of(solvable ? rows : rows + "1 x1 1 x2 >= 1;");
    Ledger ledger(model);
    ASSERT_TRUE(CadicalEngine::applies_to(ledger));
    CadicalEngine engine(ledger, 1, {});
    while (!ledger.closed()) engine.run(10);
    EXPECT_EQ(ledger.best().has_value(), solvable);
    EXPECT_TRUE(!solvable || ledger.best()->values == assignment_of("0001"));
  }
}

TEST(CadicalEngine, ItsFirstSolutionFollowsThePhases) {
  const Model model = model_of("h 1 2 3 0\nh 2 3 4 0\nh 3 4 5 0\n1 -1 0\n1 -2 0\n1 -3 0\n1 -4 0\n1 -5 0\n");
  Ledger ledger(model);
  CadicalEngine engine(ledger, 1, {});
  while (!ledger.best()) engine.run(1000);
  EXPECT_LE(ledger.best()->cost, 2);  // all true is a solution too
}

// The cost that one engine reaches from the first solution. All that it offers must be as it says.
std::optional<Integer> improve_by(const std::string& engine, const Model& model, const Integer& optimum) {
  Ledger ledger(model, [&](Candidate best) {
    EXPECT_EQ(model.objective.value(best.values), best.cost);
    EXPECT_TRUE(evaluate(model, best.values));
  });
  const Configuration configuration{"local", {"share.local=0", "share.first=1", engine + "=1", "region.ticks=1e5"}};
  const Seat seat{.settings = configuration.resolve({}), .seed = 1};
  Scheduler scheduler = line_up(ledger, seat, {}, {});
  while (scheduler.ticks() < 3'000'000 && !(ledger.best() && ledger.best()->cost == optimum) && scheduler.run(10'000))
    continue;
  return ledger.best()->cost;
}

TEST(Engines, EachImproverAloneReachesMostSmallOptima) {
  for (const std::string engine : {"share.linear", "share.cores", "share.polish", "share.moves", "share.parts"}) {
    Random random(1);
    int missed = 0;
    for (int round = 0; round < 30; ++round) {
      const RandomFormula formula(random, 10, 50);
      if (formula.optimum() && improve_by(engine, model_of(formula.text()), *formula.optimum()) != formula.optimum())
        ++missed;
    }
    EXPECT_LE(missed, 3) << engine;
  }
}

}  // namespace
}  // namespace ratchet::testing
