#pragma once

#include "model/builder.hpp"
#include "problem/objectives.hpp"

namespace ratchet::input {

// The objectives after the first, while a file is being read. They are in the builder's variables.
class FurtherCosts {
 public:
  struct Costs {
    Goal goal = Goal::minimise;
    DecimalScale scale{};
    std::vector<Term> terms{};  // to be minimised
  };

  std::size_t count() const { return costs_.size(); }

  // The second objective has the place 0. Those before it come into being too.
  Costs& at(std::size_t place, std::uint64_t line) {
    if (costs_.empty()) line_ = line;
    costs_.resize(std::max(costs_.size(), place + 1));
    return costs_[place];
  }

  FurtherObjectives finish(std::span<const Var> leading, Var variable_count) && {
    FurtherObjectives further{.line = line_};
    const std::vector<Var> renamed = costs_.empty() ? std::vector<Var>() : renumbering(leading, variable_count);
    for (auto& [goal, scale, terms] : costs_) {
      rename_variables(terms, renamed);
      const Integer offset = Normaliser().merge(terms);
      further.list.push_back({{offset, std::move(terms)}, {goal, Fraction(scale.unit())}});
    }
    return further;
  }

 private:
  std::vector<Costs> costs_;
  std::uint64_t line_ = 0;
};

}  // namespace ratchet::input
