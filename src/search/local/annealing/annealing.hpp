#pragma once

#include <optional>

#include "search/local/annealing/annealer.hpp"
#include "search/strategy.hpp"
#include "support/tick_bandit.hpp"

namespace ratchet::annealing {

// Anneals from the best solution, again and again and ever more slowly. A bandit chooses how hot each run starts.
class Annealing final : public Strategy {
 public:
  static bool applies_to(const Context& context) { return GateNetwork::fits(context.shared.model()); }
  static std::uint64_t bytes(const Context& context) {
    const ModelSize& size = context.size;
    return 8 * size.literals + 24 * size.rows + 12 * size.linear_literals + 60 * size.variables;
  }

  explicit Annealing(const Context& context) : Annealing(context.shared, context.setup.seed) {}
  Annealing(SharedState& shared, std::uint64_t seed) : shared_(shared), seed_(seed) {}

  State state() const override;
  Progress progress() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  std::uint64_t build();
  void start_run();

  SharedState& shared_;
  std::uint64_t seed_;
  std::optional<Annealer> annealer_;
  bool on_products_ = false;  // most of the model is products, and rows constrain their factors
  TickBandit temperatures_{{.reward = 3, .memory = 0.5}, 3};
  std::size_t temperature_ = 0;
  std::uint64_t runs_ = 0;
  double run_ticks_ = 0;
  double run_gain_ = 0;
};

}  // namespace ratchet::annealing
