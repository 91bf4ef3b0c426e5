#include "search/local/covering/covering_search.hpp"

#include <gtest/gtest.h>

#include <set>

#include "helpers/problems.hpp"
#include "helpers/rounds.hpp"
#include "helpers/search_fixture.hpp"

namespace ratchet::covering {
namespace {

// Every second set is chosen by making its variable false.
Model random_cover(Random& random, Var sets, RowId rows, std::uint32_t most_cost) {
  Model model{sets, {}, {}, {}};
  const auto chosen = [](Var set) { return Lit(set, set % 2 == 1); };
  for (Var set = 0; set < sets; ++set) model.objective.terms.push_back({1 + random.below(most_cost), chosen(set)});
  for (RowId row = 0; row < rows; ++row) {
    std::set<Lit> clause;
    for (std::uint32_t count = 1 + random.below(sets / 2); count > 0; --count)
      clause.insert(chosen(random.below(sets)));
    model.rows.add_clause(std::vector(clause.begin(), clause.end()));
  }
  return model;
}

// By dynamic programming over the subsets of the rows.
Integer cheapest_cover(const Model& model) {
  std::vector<Integer> costs(std::size_t{1} << model.rows.size(), model.objective.total_weight());
  costs.front() = 0;
  for (const auto& [cost, lit] : model.objective.terms) {
    std::size_t rows = 0;
    for (RowId row = 0; row < model.rows.size(); ++row)
      rows |= static_cast<std::size_t>(std::ranges::count(model.rows.literals(row), lit)) << row;
    for (std::size_t covered = 0; covered < costs.size(); ++covered)
      costs[covered | rows] = std::min(costs[covered | rows], costs[covered] + cost);
  }
  return costs.back();
}

void expect_to_reach_the_optimum(Model given) {
  testing::SearchFixture search(std::move(given));
  ASSERT_TRUE(CoveringSearch::applies_to(search.context));
  Assignment all(search.model.variable_count);
  for (const Term& term : search.model.objective.terms) all.make_true(term.literal);
  search.shared.offer(search.shared.complete(all));
  const Integer optimum = cheapest_cover(search.model);
  CoveringSearch strategy(search.context);
  search.run_until(strategy, 1000, [&] { return search.shared.best()->cost == optimum; });
}

TEST(CoveringSearch, ReachesTheOptimumOfSmallCovers) {
  Random random(1);
  for (int round = 0; round < 100; ++round)
    expect_to_reach_the_optimum(random_cover(random, 14, 10, round % 2 == 0 ? 1 : 20));
}

TEST(CoveringSearch, ReachesTheOptimumWithinACoreOfManySets) {
  Random random(2);
  for (int round = 0; round < 10; ++round) {
    Model model = random_cover(random, 300, 8, 100);
    ASSERT_TRUE(LagrangianCore::is_wide(model));
    expect_to_reach_the_optimum(std::move(model));
  }
}

TEST(CoveringSearch, LeavesAClauseWithALiteralThatCostsNothingAlone) {
  const testing::SearchFixture search(testing::model_of("min: 1 x1 1 x2; 1 x1 1 ~x2 >= 1;"));
  EXPECT_FALSE(CoveringSearch::applies_to(search.context));
}

// The test's own weights and scores, computed afresh.
std::int64_t score_of(Var set, const WeightedCover& cover, const std::vector<std::int64_t>& weights) {
  std::int64_t score = 0;
  for (RowId row = 0; row < weights.size(); ++row) {
    const auto is_other_chosen = [&](Lit lit) { return lit.var() != set && cover[lit.var()].chosen; };
    if (std::ranges::count(cover.sets_of(row), set, &Lit::var) > 0 &&
        std::ranges::none_of(cover.sets_of(row), is_other_chosen))
      score += weights[row];
  }
  return score;
}

TEST(WeightedCover, AgreesWithARecomputationAfterRandomFlips) {
  Random random(3);
  const Model model = random_cover(random, 30, 60, 5);
  WeightedCover cover(model);
  std::vector<std::int64_t> weights(model.rows.size(), 1);
  Var newest = kNoVar;
  for (std::uint64_t step = 0; step < testing::rounds(300); ++step) {
    const Var flipped = random.below(model.variable_count);
    if (cover[flipped].chosen) {
      cover.remove(flipped);
    } else {
      cover.add(newest = flipped);
    }
    for (const RowId row : cover.uncovered()) ++weights[row];
    cover.raise_uncovered();
    for (Var set = 0; set < model.variable_count; ++set) {
      ASSERT_EQ(cover[set].score, score_of(set, cover, weights));
      if (!cover[set].chosen || set == newest) continue;
      ASSERT_NE(cover.least_useful(), newest);
      ASSERT_LE(cover[cover.least_useful()].merit(), cover[set].merit());
    }
  }
}

}  // namespace
}  // namespace ratchet::covering
