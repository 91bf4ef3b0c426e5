#include "engines/totalizer/totalizer_engine.hpp"

#include <gtest/gtest.h>

#include "helpers/defaults.hpp"
#include "helpers/problems.hpp"

namespace ratchet::testing {
namespace {

TEST(TotalizerEngine, WaitsForACostThatItCanEncodeAndThenProves) {
  const Model model =
      model_of("min: 1 x1 2 x2 4 x3 8 x4 16 x5 32 x6; 1 x1 1 x3 >= 1; 1 x2 1 x5 >= 1; 1 ~x1 1 x4 >= 1;");
  SharedState shared(model);
  totalizer::TotalizerEngine engine(shared, defaults_with<cdcl::Settings>(), {.most_clauses = 40}, 1);
  shared.offer(shared.complete(assignment_of("111111")));
  engine.run(100);
  EXPECT_EQ(engine.state(), Engine::State::waiting);

  shared.offer(shared.complete(assignment_of("110100")));
  ASSERT_EQ(engine.state(), Engine::State::ready);
  while (!shared.closed()) engine.run(100);
  EXPECT_EQ(shared.best()->values, assignment_of("011000"));
}

}  // namespace
}  // namespace ratchet::testing
