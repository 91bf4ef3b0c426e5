#pragma once

#include <memory>

#include "engines/engine.hpp"
#include "engines/local_search/settings.hpp"
#include "support/random.hpp"

namespace ratchet::rungs {

// For an objective that counts colours, bins or the like: local search and annealing take turns on the rung below the
// best solution. It retires if the model is not of that kind.
class RungEngine final : public Engine {
 public:
  RungEngine(SharedState& shared, local_search::Settings settings, std::uint64_t seed);
  ~RungEngine() override;

  State state() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  struct Attempt;

  std::uint64_t begin_attempt();

  SharedState& shared_;
  local_search::Settings settings_;
  Random seeds_;
  std::unique_ptr<Attempt> attempt_;
  std::uint64_t version_ = 0;  // of the solution that it is below
  std::uint64_t attempts_ = 0;
};

}  // namespace ratchet::rungs
