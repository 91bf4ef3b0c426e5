#pragma once

#include <optional>

#include "search/local/annealing/annealer.hpp"
#include "search/local/annealing/fresh_starts.hpp"
#include "search/strategy.hpp"
#include "support/tick_bandit.hpp"

namespace ratchet::annealing {

// Anneals from the best solution, again and again and ever more slowly. A bandit chooses how hot each run starts. On a
// constrained circuit some runs go to a challenger instead: a fresh start, which is annealed for as long as it gains.
class Annealing final : public Strategy {
 public:
  static bool applies_to(const Context& context) { return GateNetwork::fits(context.shared.model()); }
  static std::uint64_t bytes(const Context& context) {
    const ModelSize& size = context.size;
    return 8 * size.literals + 24 * size.rows + 12 * size.linear_literals + 60 * size.variables;
  }

  explicit Annealing(const Context& context)
      : shared_(context.shared), seed_(context.setup.seed), fresh_starts_(context) {}
  Annealing(SharedState& shared, std::uint64_t seed) : shared_(shared), seed_(seed) {}  // without constrained gates

  State state() const override;
  Progress progress() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  std::uint64_t ticks() const;
  void build();
  double first_run_ticks() const;
  bool prepare_challenger();
  void start_run();

  SharedState& shared_;
  std::uint64_t seed_;
  std::optional<FreshStarts> fresh_starts_;  // only while the circuit may have constrained gates
  std::optional<Annealer> annealer_;
  bool on_products_ = false;  // most of the model is products, and rows constrain their factors
  TickBandit temperatures_{{.reward = 3, .memory = 0.5}, 3};
  std::size_t temperature_ = 0;
  std::uint64_t runs_ = 0;
  std::uint64_t other_ticks_ = 0;  // than the annealer's
  double run_ticks_ = 0;           // of the last run from the best solution
  double run_gain_ = 0;

  std::optional<Candidate> challenger_;
  bool challenging_ = false;  // in this run
  bool challenger_gained_ = false;
  double challenger_run_ticks_ = 0;
  double challengers_ticks_ = 0;
};

}  // namespace ratchet::annealing
