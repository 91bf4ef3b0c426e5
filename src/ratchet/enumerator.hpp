// The solutions of a problem, one after another.
#pragma once

#include <memory>

#include "ratchet/options.hpp"

#pragma GCC visibility push(default)

namespace ratchet {

enum class Solutions { all, optimal };

// The variables in which solutions must differ. If none is given, that is all that the problem uses.
struct Projection {
  std::vector<Literal> variables{};  // or integers of Solver::add_integer()
  std::vector<std::string> names{};  // in the loaded file; "shift*" stands for all that begin so
};

// Gives solutions in order of cost, each the best with its values of the projection. It has its own copy of the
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
