#pragma once

#include "problem/instance.hpp"
#include "problem/numbered_variables.hpp"

namespace ratchet {

// Takes an instance back to add to it.
class Editor {
 public:
  explicit Editor(Instance instance)
      : offset_(instance.model.objective.offset),
        builder_(std::move(instance.model)),
        units_(instance.units),
        names_(std::move(instance.names)),
        further_(std::move(instance.further)) {}
  Editor(const Editor&) = delete;
  Editor& operator=(const Editor&) = delete;

  Var variable(std::uint32_t number) {
    const Var known = names_->variable_of(number);
    if (known != kNoVar) return known;
    largest_number_ = std::max<std::int64_t>(largest_number_, number);
    return fresh_[number];
  }

  // It takes numbers above all so far, and returns the first. Throws std::invalid_argument if too few are left.
  std::uint32_t add_integer(const Integer& lower, const Integer& upper);
  const AddedInteger* find_integer(std::uint32_t number) const;  // or null

  ModelBuilder& builder() { return builder_; }
  const Units& units() const { return units_; }
  void drop_offset_of_units() { units_.offset = {}; }

  // A weight as a count of the unit of cost. If it is no whole count, the unit is made finer, and all costs so far
  // grow.
  Integer count_in_units(const Fraction& weight);

  void add_objective(StatedObjective objective);  // after all others, whatever their ranks

  // Gives each variable's new number, or none if they all keep theirs.
  Instance finish(std::vector<Var>& renamed) &&;

 private:
  Integer offset_;  // of the objective, which stays as it is until the builder finishes
  ModelBuilder builder_;
  Units units_;
  std::shared_ptr<const Names> names_;
  FurtherObjectives further_;
  NumberedVariables fresh_{builder_};
  std::vector<AddedInteger> fresh_integers_;
  std::int64_t largest_number_ = names_->largest_number();
};

}  // namespace ratchet
