#include "helpers/formulas.hpp"

#include <array>
#include <sstream>

namespace ratchet::testing {

RandomFormula::RandomFormula(Random& random, Var variable_count, std::uint32_t clause_count) {
  std::vector<std::optional<Integer>> costs(std::size_t{1} << variable_count, Integer(0));
  const std::int64_t scale = random.pick(std::array<std::int64_t, 4>{1, 1, 1LL << 31, 1LL << 52});
  const std::uint32_t spread = random.pick(std::array{1U, 4U, 30U});
  for (std::uint32_t index = 0; index < clause_count; ++index) {
    const bool hard = random.chance(0.2);
    const std::int64_t weight = scale * (1 + random.below(spread)) + random.below(spread);
    text_ += hard ? "h" : std::to_string(weight);
    std::array<std::uint32_t, 2> masks{};  // of the positive and the negative literals
    for (std::uint32_t length = (hard ? 2 : 1) + random.below(3); length > 0; --length) {
      const Var var = random.below(variable_count);
      const std::uint32_t negated = random.below(2);
      masks.at(negated) |= 1U << var;
      text_.append(negated == 1 ? " -" : " ").append(std::to_string(var + 1));
    }
    text_ += " 0\n";
    for (std::uint32_t bits = 0; bits < costs.size(); ++bits) {
      if (!costs[bits] || (bits & masks[0]) != 0 || (~bits & masks[1]) != 0) continue;
      costs[bits] = hard ? std::nullopt : std::optional(*costs[bits] + weight);
    }
  }
  for (const std::optional<Integer>& cost : costs) {
    if (cost && (!optimum_ || cost < optimum_)) optimum_ = cost;
  }
}

MaximumCut::MaximumCut(Random& random, std::uint32_t vertices, std::uint32_t edges) : vertices_(vertices) {
  for (std::uint32_t edge = 0; edge < edges; ++edge)
    edges_.push_back({edge % vertices, (edge + 1 + random.below(vertices - 1)) % vertices, 1 + random.below(3)});
}

std::string MaximumCut::text(std::uint32_t first_variable) const {
  std::ostringstream text;
  for (const auto& [one, other, weight] : edges_) {
    for (const char* sign : {" ", " -"})
      text << weight << sign << first_variable + one << sign << first_variable + other << " 0\n";
  }
  return text.str();
}

Integer MaximumCut::optimum() const {
  std::int64_t least = std::numeric_limits<std::int64_t>::max();
  for (std::uint32_t sides = 0; sides < 1U << (vertices_ - 1); ++sides) {
    std::int64_t uncut = 0;
    for (const auto& [one, other, weight] : edges_)
      uncut += (((sides >> one) ^ (sides >> other)) & 1U) == 0 ? weight : 0;
    least = std::min(least, uncut);
  }
  return least;
}

}  // namespace ratchet::testing
