#include "search/local/partial_colouring/partial_problem.hpp"

#include <gtest/gtest.h>

#include "helpers/problems.hpp"
#include "helpers/search_fixture.hpp"
#include "search/local/partial_colouring/partial_colouring.hpp"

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

TEST(PartialProblem, LeavesTheVerticesOfTheLastColourUncoloured) {
  const Model model = colouring_of_a_ring(14);
  const std::optional<partial_colouring::PartialProblem> problem =
      partial_colouring::PartialProblem::below(model, with_every_colour(model, 14));
  ASSERT_TRUE(problem);
  EXPECT_EQ(problem->model.objective.terms.size(), 14);
  EXPECT_EQ(SharedState(problem->model).complete(problem->start).cost, 2);
  EXPECT_EQ(problem->postsolve.push_forward(x(kColours)), kFalse);
}

TEST(PartialProblem, IsNotThereIfShortClausesAreViolated) {
  EXPECT_FALSE(
      partial_colouring::PartialProblem::below(model_of("h 1 2 3 0\nh -2 -3 0\n1 -1 0\n"), assignment_of("100")));
}

TEST(PartialColouring, NeedsTermsThatReachMuchOfTheModel) {
  EXPECT_TRUE(partial_colouring::PartialColouring::applies_to(SearchFixture(colouring_of_a_ring(100)).context));
  Model elsewhere = colouring_of_a_ring(100);
  elsewhere.objective.terms = {{1, x(has_colour(0, 0))}};
  EXPECT_FALSE(partial_colouring::PartialColouring::applies_to(SearchFixture(elsewhere).context));
}

TEST(PartialColouring, GivesUpColoursOneByOne) {
  SearchFixture search(colouring_of_a_ring(35));
  SharedState& shared = search.shared;
  shared.offer(shared.complete(with_every_colour(search.model, 35)));
  partial_colouring::PartialColouring strategy(search.context);
  for (int slice = 0; slice < 1000 && shared.best()->cost > 5; ++slice) strategy.run(100'000);
  EXPECT_EQ(shared.best()->cost, 5);
}

}  // namespace
}  // namespace ratchet::testing
