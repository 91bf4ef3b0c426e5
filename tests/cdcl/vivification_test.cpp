#include "cdcl/vivification.hpp"

#include <gtest/gtest.h>

#include "helpers/problems.hpp"

namespace ratchet::cdcl {
namespace {

using testing::x;

// What vivification makes of a learned clause beside these given ones; nothing if it stays as it is.
std::vector<Lit> vivified(const std::vector<Lit>& learned, const std::vector<std::vector<Lit>>& given) {
  ConstraintDatabase database(std::make_shared<const ShortClauses>(Model()), nullptr);
  database.trail.grow(9);
  database.clauses.grow(9);
  for (const std::vector<Lit>& clause : given) database.clauses.add(clause, kGiven);
  database.clauses.add(learned, 3);
  GlueMeter glue(database);
  ResolutionAnalysis resolution(database, glue, 1'000'000);
  PropagationHints hints(database);
  std::vector<Lit> clause =
      Vivification(database, resolution, hints).next(1'000'000).value_or(Vivification::Shortened()).clause;
  EXPECT_EQ(database.trail.level(), 0);
  EXPECT_TRUE(database.clauses.to_vivify().empty());
  std::sort(clause.begin(), clause.end());
  return clause;
}

TEST(Vivification, ShortensByAConflictOrAnImpliedLiteralAndTriesEachClauseOnce) {
  const std::vector learned{x(1), x(2), x(3), x(4)};
  EXPECT_EQ(vivified(learned, {{x(3), x(4), x(5)}, {x(3), x(4), ~x(5)}}), (std::vector{x(3), x(4)}));
  EXPECT_EQ(vivified(learned, {{x(4), x(6)}, {~x(6), x(1)}}), (std::vector{x(1), x(4)}));
  EXPECT_EQ(vivified(learned, {{x(4), ~x(2)}}), (std::vector{x(1), x(3), x(4)}));
  EXPECT_TRUE(vivified(learned, {{x(4), x(6)}}).empty());
}

}  // namespace
}  // namespace ratchet::cdcl
