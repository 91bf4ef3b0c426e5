#pragma once

#include <optional>

#include "engines/annealing/annealer.hpp"
#include "engines/engine.hpp"
#include "support/tick_bandit.hpp"

namespace ratchet::annealing {

// Anneals from the best solution, again and again and ever more slowly. A bandit chooses how hot each run starts.
class AnnealingEngine final : public Engine {
 public:
  AnnealingEngine(SharedState& shared, std::uint64_t seed) : shared_(shared), seed_(seed) {}

  State state() const override;
  double share_factor() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  void start_run();

  SharedState& shared_;
  std::uint64_t seed_;
  std::optional<Annealer> annealer_;
  TickBandit temperatures_{{.reward = 3, .memory = 0.5}, 3};
  std::size_t temperature_ = 0;
  std::uint64_t runs_ = 0;
  double run_ticks_ = 0;
  double run_gain_ = 0;
};

}  // namespace ratchet::annealing
