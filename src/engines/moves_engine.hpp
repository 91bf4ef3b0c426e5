#pragma once

#include <optional>

#include "engines/engine.hpp"
#include "moves/annealer.hpp"
#include "support/time_share.hpp"

namespace ratchet {

// Anneals from the best solution, again and again and ever more slowly. A bandit chooses how hot each run starts.
class MovesEngine final : public Engine {
 public:
  MovesEngine(Ledger& ledger, std::uint64_t seed) : ledger_(ledger), seed_(seed) {}

  State state() const override;
  double appetite() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  void start_run();

  Ledger& ledger_;
  std::uint64_t seed_;
  std::optional<moves::Annealer> annealer_;
  TimeShare heats_{{.reward = 3, .memory = 0.5}, 3};
  std::size_t heat_ = 0;
  std::uint64_t runs_ = 0;
  double run_ticks_ = 0;
  double run_gain_ = 0;
};

}  // namespace ratchet
