#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "proof/writer.hpp"
#include "shared/constraint_pool.hpp"
#include "shared/cube.hpp"
#include "shared/shared_model.hpp"

namespace ratchet {

// A solution of the model that the strategies were given, with the cost that its finder believes it has.
struct Candidate {
  Assignment values;
  Integer cost;
};

// No solution pays less in one component of the model.
struct ComponentBound {
  Integer cost;
  proof::Id proof_id = proof::kNoId;
};

// All that the strategies know of one another. Its bounds are on the solutions that beat the best one.
//
// With a proof, a fixed literal and exhaustion must follow from the log by unit propagation, and a bound must be in it.
class SharedState {
 public:
  using Listener = std::function<void(const Candidate&)>;

  explicit SharedState(std::shared_ptr<const SharedModel> shared_model, Listener on_improvement = {});
  explicit SharedState(const Model& model, Listener on_improvement = {})
      : SharedState(std::make_shared<const SharedModel>(model), std::move(on_improvement)) {}

  const Model& model() const { return model_; }
  const SharedModel& shared_model() const { return *shared_model_; }
  proof::ModelProof* proof() const { return shared_model_->proof(); }
  std::span<const Lit> relaxers() const { return shared_model_->relaxers(); }

  const std::optional<Candidate>& best() const { return best_; }
  std::uint64_t version() const { return version_; }  // counts the changes of best()
  bool would_improve(const Integer& cost) const { return !best_ || cost < best_->cost; }
  bool offer(const Candidate& candidate);  // returns whether it is the new best
  bool adopt(const Candidate& candidate);  // likewise, without a word to the listener

  // How a search whose own best solution has this cost compares: 1 if it leads, and a half if it is 2% behind.
  double standing_of(const Integer& cost) const;

  // For a search that takes the best values as a guide at most, as they need not be a solution at this cost.
  void require_below(const Integer& cost) {
    if (would_improve(cost)) adopt({best_ ? best_->values : Assignment(model_.variable_count), cost});
  }

  // Makes exactly those relaxers true whose rows need them, which makes a solution of any values that satisfy the other
  // rows.
  Candidate complete(Assignment values) const;
  std::uint64_t ticks_to_complete() const {
    return 2 * std::uint64_t{model_.variable_count} + shared_model_->soft_literals();
  }

  void raise_lower_bound(const Integer& bound);
  Integer lower_bound() const { return best_ && (exhausted_ || best_->cost < bound_) ? best_->cost : bound_; }

  void raise_component_bound(std::size_t component, const ComponentBound& bound);
  std::span<const ComponentBound> component_bounds() const { return component_bounds_; }  // any further ones are 0

  // They are kept if their bound is the highest.
  void offer_reduced_costs(ScaledObjective reduced, proof::Writer* writer);
  const std::optional<ScaledObjective>& reduced_costs() const { return reduced_costs_; }

  struct Fixed {
    Lit literal;
    Scope scope;
  };
  void fix(Lit lit, Scope scope = Scope::better_solutions);
  bool is_fixed(Lit lit) const { return is_fixed_[lit.code()]; }  // in either scope
  std::span<const Fixed> fixed() const { return fixed_; }

  ConstraintPool& pool() { return pool_; }
  CubeSeat& cube() { return cube_; }

  void exhaust();  // no solution beats the best one, or there is none at all
  bool closed() const { return exhausted_ || !would_improve(bound_); }

  // The run is long, and its memory is to stay about what it is now.
  void settle_memory() { memory_settled_ = true; }
  bool memory_settled() const { return memory_settled_; }

  // Takes over what another state of the model knows but for its pool and its cube, without a word to the listener.
  // `fixed_seen` counts the other's fixed literals from one call to the next.
  void merge_from(const SharedState& other, std::size_t& fixed_seen);

 private:
  std::shared_ptr<const SharedModel> shared_model_;
  const Model& model_;
  Listener on_improvement_;
  std::optional<Candidate> best_;
  std::uint64_t version_ = 0;
  Integer bound_;
  std::vector<ComponentBound> component_bounds_;
  std::optional<ScaledObjective> reduced_costs_;
  std::vector<Fixed> fixed_;
  ConstraintPool pool_;
  CubeSeat cube_;
  std::vector<bool> is_fixed_;  // by literal
  bool exhausted_ = false;
  bool memory_settled_ = false;
};

}  // namespace ratchet
