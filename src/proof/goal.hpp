#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "proof/formula.hpp"

namespace ratchet::proof {

// A sum of constraints which says that a goal's objective is at least some value. Only the best of them is ever added
// up, in the conclusion, so raising one costs the log nothing. Any thread may call any function.
class LowerBound {
 public:
  LowerBound(Id first, Integer value) : value_(std::move(value)), summands_{{first, 1}} {}

  std::size_t add(Id constraint, Integer factor, Integer new_value);  // returns its place

  // By one with which the sum says no less than before, plus the gain.
  void replace(std::size_t place, Id constraint, const Integer& gain = 0);

  Integer value() const;
  std::vector<std::pair<Id, Integer>> summands() const;

 private:
  mutable std::mutex mutex_;
  Integer value_;
  std::vector<std::pair<Id, Integer>> summands_;
};

const LowerBound& highest(const std::vector<std::shared_ptr<LowerBound>>& bounds);  // of at least one

// What a search tries to refute: that there is a solution below the best cost, of the formula or of a part of it.
class Goal {
 public:
  struct CostBound {
    Id constraint;
    Integer cost;
  };

  Goal() = default;
  Goal(const Goal&) = delete;
  Goal& operator=(const Goal&) = delete;
  virtual ~Goal() = default;

  // Notes that a solution has this cost. Returns the constraint that the objective is below the least such cost.
  virtual CostBound bound_by(const Integer& cost) = 0;

  virtual std::shared_ptr<LowerBound> new_lower_bound(Id first, const Integer& value) = 0;
  virtual void refute() = 0;  // unit propagation must find the contradiction

  // A variable of the proof, if all that the search derives holds only where that is true.
  virtual std::optional<Var> condition() const { return std::nullopt; }
};

}  // namespace ratchet::proof
