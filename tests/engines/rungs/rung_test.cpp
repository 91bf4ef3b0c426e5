#include "engines/rungs/rung.hpp"

#include <gtest/gtest.h>

#include "engines/rungs/rung_engine.hpp"
#include "helpers/defaults.hpp"
#include "helpers/problems.hpp"

namespace ratchet::testing {
namespace {

constexpr int kColours = 7;

int has_colour(int vertex, int colour) { return kColours * (vertex + 1) + colour + 1; }

// The first variables say which colours are in use. The vertices are a ring, each next to the three after it.
Model colouring_of_a_ring(int vertices) {
  std::string text;
  const auto add = [&text](const char* weight, const std::vector<int>& clause) {
    text += weight;
    for (const int literal : clause) text += ' ' + std::to_string(literal);
    text += " 0\n";
  };
  for (int vertex = 0; vertex < vertices; ++vertex) {
    std::vector<int> any;
    for (int colour = 0; colour < kColours; ++colour) {
      add("h", {-any.emplace_back(has_colour(vertex, colour)), colour + 1});
      for (const int step : {1, 2, 3}) add("h", {-any.back(), -has_colour((vertex + step) % vertices, colour)});
    }
    add("h", any);
  }
  for (int colour = 1; colour < kColours; ++colour) add("h", {colour, -colour - 1});
  for (int colour = 1; colour <= kColours; ++colour) add("1", {-colour});
  return model_of(text);
}

Assignment with_every_colour(const Model& model, int vertices) {
  Assignment values(model.variable_count);
  for (int colour = 1; colour <= kColours; ++colour) values.make_true(x(colour));
  for (int vertex = 0; vertex < vertices; ++vertex) values.make_true(x(has_colour(vertex, vertex % kColours)));
  return values;
}

TEST(Rung, LeavesTheVerticesOfTheLastColourUncoloured) {
  const Model model = colouring_of_a_ring(14);
  const std::optional<rungs::Rung> rung = rungs::Rung::below(model, with_every_colour(model, 14));
  ASSERT_TRUE(rung);
  EXPECT_EQ(rung->model.objective.terms.size(), 14);
  EXPECT_EQ(SharedState(rung->model).complete(rung->start).cost, 2);
  EXPECT_EQ(rung->way_back(x(kColours)), kFalse);
}

TEST(Rung, IsNotThereIfShortClausesAreViolated) {
  EXPECT_FALSE(rungs::Rung::below(model_of("h 1 2 3 0\nh -2 -3 0\n1 -1 0\n"), assignment_of("100")));
}

TEST(RungEngine, GivesUpColoursOneByOne) {
  const Model model = colouring_of_a_ring(35);
  SharedState shared(model, [&](const Candidate& best) {
    Assignment values = best.values;
    EXPECT_EQ(evaluate(model, values), best.cost);
  });
  shared.offer(shared.complete(with_every_colour(model, 35)));
  local_search::Settings settings;
  settings.race.falloff = 1;
  settings.raced = {defaults_with<local_search::SearchSettings>()};
  rungs::RungEngine engine(shared, settings, 1);
  for (int slice = 0; slice < 1000 && shared.best()->cost > 5; ++slice) engine.run(100'000);
  EXPECT_EQ(shared.best()->cost, 5);
}

}  // namespace
}  // namespace ratchet::testing
