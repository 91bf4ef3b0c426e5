// The solutions of a problem, one after another.
#pragma once

#include <memory>

#include "ratchet/options.hpp"

#pragma GCC visibility push(default)

namespace ratchet {

enum class Solutions { all, optimal };

// Gives solutions in order of cost, which differ in the variables that the problem uses. It has its own copy of the
// problem, so it may outlive its solver.
class Enumerator {
 public:
  Enumerator(Enumerator&& other) noexcept;
  Enumerator& operator=(Enumerator&& other) noexcept;
  ~Enumerator();

  // Solves the problem less the solutions given so far. The status is optimal for the next one, and unsatisfiable once
  // none is left. With any other it was stopped, and may be called again. The options must have no assumptions, start
  // or proof.
  Result next(const Options& options = {});

 private:
  friend struct Access;
  struct State;

  explicit Enumerator(std::unique_ptr<State> state);

  std::unique_ptr<State> state_;
};

}  // namespace ratchet

#pragma GCC visibility pop
