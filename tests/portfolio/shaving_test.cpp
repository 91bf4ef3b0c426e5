#include "portfolio/shaving.hpp"

#include <gtest/gtest.h>

#include "helpers/formulas.hpp"
#include "helpers/problems.hpp"
#include "helpers/rounds.hpp"
#include "helpers/search_fixture.hpp"

namespace ratchet::testing {
namespace {

class ShavingBy : public ::testing::TestWithParam<std::string> {
 protected:
  // From the costliest solution, so that some targets are met and others refuted.
  static void expect_gap_to_close(Model model, std::uint64_t seed) {
    SearchFixture search(std::move(model), {"share." + GetParam() + "=1"}, seed);
    std::optional<Candidate> worst;
    for (std::uint64_t bits = 0; bits >> search.model.variable_count == 0; ++bits) {
      const Candidate next = search.shared.complete(assignment_of(search.model.variable_count, bits));
      if (Assignment values = next.values; !evaluate(search.model, values)) continue;
      if (!worst || next.cost > worst->cost) worst = next;
    }
    if (!worst) return;
    search.shared.offer(*worst);
    Shaving strategy(search.context);
    search.run_until(strategy, 100'000, [&] { return strategy.state() != Strategy::State::ready; });
    EXPECT_LE(search.shared.lower_bound(), *brute_force_optimum(search.model));
    EXPECT_LE(search.shared.best()->cost, search.shared.lower_bound() + 1);
  }
};

TEST_P(ShavingBy, ClosesTheGapRoundTheOptimumToOne) {
  Random random(1);
  for (std::uint64_t round = 0; round < rounds(15) && !HasFailure(); ++round)
    expect_gap_to_close(random_integer_program(random, 10), round);
}

INSTANTIATE_TEST_SUITE_P(Provers, ShavingBy, ::testing::Values("cores", "linear", "branch-and-cut"));

TEST(Shaving, LowersATargetThatTakesTooLong) {
  Random random(2);
  SearchFixture search(model_of(MaximumCut(random, 60, 1200).text()), {"share.linear=1"});
  search.shared.offer(search.shared.complete(random_assignment(search.model.variable_count, random)));
  const Integer first_cost = search.shared.best()->cost;
  Shaving strategy(search.context);
  search.run_until(strategy, 1'000'000, [&] { return search.shared.lower_bound() > 0; });
  EXPECT_LT(4 * search.shared.lower_bound(), first_cost);
}

}  // namespace
}  // namespace ratchet::testing
