#include "engines/core_guided/core_engine.hpp"

#include <gtest/gtest.h>

#include <bit>

#include "helpers/defaults.hpp"
#include "helpers/problems.hpp"

namespace ratchet::testing {
namespace {

// Of any four of the twelve variables one is true, so nine are. The first cores show only three.
Model cover_of_all_quadruples() {
  std::string text;
  for (unsigned subset = 0; subset < 1U << 12U; ++subset) {
    const int size = std::popcount(subset);
    if (size != 1 && size != 4) continue;
    text += size == 1 ? "1" : "h";
    for (unsigned var = 0; var < 12; ++var) {
      if ((subset >> var) % 2 == 1) text.append(size == 1 ? " -" : " ").append(std::to_string(var + 1));
    }
    text += " 0\n";
  }
  return model_of(text);
}

Var variables_for_a_proof(bool settled) {
  const Model model = cover_of_all_quadruples();
  SharedState shared(model);
  shared.offer(shared.complete(assignment_of("111111111111")));
  if (settled) shared.settle_memory();
  const core_guided::Settings settings{.stratum_ratio = 2, .patience = 100, .spare_variables = 0};
  const auto prover = std::make_shared<core_guided::Prover>(shared, defaults_with<cdcl::Settings>(), 1);
  core_guided::CoreEngine engine(shared, prover, settings);
  while (!shared.closed()) engine.run(1000);
  EXPECT_EQ(shared.best()->cost, 9);
  return prover->solver().trail().variable_count();
}

TEST(CoreEngine, StopsAddingCountersOnceMemoryHasSettledAndStillProves) {
  EXPECT_LT(variables_for_a_proof(true), variables_for_a_proof(false));
}

}  // namespace
}  // namespace ratchet::testing
