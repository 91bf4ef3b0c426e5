#pragma once

#include <memory>
#include <vector>

#include "cdcl/solver.hpp"
#include "engines/core_guided/counter_log.hpp"

namespace ratchet::core_guided {

// At least `count` of the literals are true.
struct Core {
  std::vector<Lit> literals;
  std::uint32_t count = 1;
  proof::Id proof_id = proof::kNoId;
};

// Says in unary how many more literals of a core are true than must be. Its variables are made only when asked for.
class Counter {
 public:
  // A totalizer suits resolution, and rows suit cutting planes.
  static std::unique_ptr<Counter> make(Core core, bool totalizer);

  Counter(const Counter&) = delete;
  Counter& operator=(const Counter&) = delete;
  virtual ~Counter() = default;

  bool exhausted() const { return core_.count + made_ >= core_.literals.size(); }

  // The nth call gives a literal that must be true if n more are, and can be false otherwise.
  Lit next(cdcl::Solver& solver) {
    if (solver.proof() != nullptr && !log_) log_ = std::make_unique<CounterLog>(*solver.proof(), core_.proof_id);
    return encode(solver, core_.count + ++made_);
  }

  proof::Id at_least() const { return log_ ? log_->at_least() : core_.proof_id; }  // see CounterLog

 protected:
  explicit Counter(Core core) : core_(std::move(core)) {}
  const Core& core() const { return core_; }
  CounterLog* log() const { return log_.get(); }

 private:
  virtual Lit encode(cdcl::Solver& solver, std::uint32_t count) = 0;

  Core core_;
  std::uint32_t made_ = 0;
  std::unique_ptr<CounterLog> log_;
};

}  // namespace ratchet::core_guided
