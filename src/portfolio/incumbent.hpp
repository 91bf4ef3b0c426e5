#pragma once

#include <functional>
#include <mutex>
#include <optional>

#include "model/model.hpp"

namespace ratchet {

enum class Status { unknown, satisfiable, optimal, unsatisfiable };

struct Outcome {
  Status status = Status::unknown;
  Integer cost;       // with a solution
  Assignment values;  // likewise

  bool has_solution() const { return status == Status::satisfiable || status == Status::optimal; }
};

// The one door for solutions. A candidate waits until it is checked exactly against the model as it was read, and only
// then does anyone learn its cost. Any thread may call any function.
class Incumbent {
 public:
  using Listener = std::function<void(const Integer& cost)>;

  Incumbent(
      const Model& model, Listener on_improvement, Listener on_bound = [](const Integer& /*bound*/) {});

  // Replaces the candidate that waits, so it should be the better one.
  void offer(Assignment values);

  // Checks the candidate that waits. Returns the cost of the best solution so far.
  std::optional<Integer> check();

  void raise_lower_bound(const Integer& bound);  // its listener hears only of bounds that leave a gap
  void refute();                                 // no solution exists

  // Checks what waits and gives the final answer. No listener is called again afterwards.
  Outcome close();

  // Candidates that failed their check, which only a faulty engine offers.
  std::uint64_t rejected() const;

 private:
  void check_locked();

  const Model& model_;
  Listener on_improvement_;
  Listener on_bound_;
  mutable std::mutex mutex_;
  std::optional<Assignment> waiting_;
  Outcome best_;
  Integer lower_bound_;
  std::uint64_t rejected_ = 0;
  bool closed_ = false;
};

}  // namespace ratchet
