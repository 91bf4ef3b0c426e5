#include "formats/wcnf/encoding.hpp"

#include <gtest/gtest.h>

#include "cdcl/solver.hpp"
#include "helpers/defaults.hpp"
#include "helpers/problems.hpp"
#include "helpers/rounds.hpp"

namespace ratchet::testing {
namespace {

void expect_same_solutions(const Model& model, const Model& clauses) {
  cdcl::Solver solver(clauses, defaults_with<cdcl::Settings>(), 1);
  for (std::uint64_t bits = 0; bits < 1U << model.variable_count; ++bits) {
    const Assignment values = assignment_of(model.variable_count, bits);
    std::vector<Lit> assumed;
    for (Var var = 0; var < values.size(); ++var) assumed.push_back(values.true_literal(var));
    bool holds = true;
    for (RowId row = 0; row < model.rows.size(); ++row) holds = holds && model.rows[row].satisfied_by(values);
    ASSERT_EQ(solver.solve(assumed, {}) == cdcl::Answer::satisfied, holds);
  }
}

TEST(Encoding, DiagramsAndAddersKeepExactlyTheSolutions) {
  Random random(1);
  for (std::uint64_t round = 0; round < rounds(200) && !HasFailure(); ++round) {
    const std::string text = RandomProblem(random, 6, 1 + random.below(2)).text();
    const Model model = model_of(text);
    if (model.variable_count > 9) continue;
    SCOPED_TRACE(text);
    for (const std::size_t nodes_per_term : {0U, 100U}) {
      const Model clauses = wcnf::encode_as_clauses(model, nodes_per_term);
      EXPECT_TRUE(clauses.clausal());
      expect_same_solutions(model, clauses);
    }
  }
}

TEST(Encoding, ALongRowTakesLinearSpace) {
  std::string sum;
  for (int number = 1; number <= 3000; ++number) sum.append(" 1 x").append(std::to_string(number));
  EXPECT_LT(wcnf::encode_as_clauses(model_of(sum + " <= 1;")).rows.size(), 4 * 3000);
  EXPECT_LT(wcnf::encode_as_clauses(model_of(sum + " <= 1500;")).rows.size(), 15 * 3000);
}

}  // namespace
}  // namespace ratchet::testing
