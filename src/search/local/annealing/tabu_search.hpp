#pragma once

#include <optional>

#include "search/local/annealing/gate_network.hpp"
#include "search/local/annealing/product_gains.hpp"
#include "search/strategy.hpp"
#include "support/random.hpp"

namespace ratchet::annealing {

// Iterated tabu search (Glover; Palubeckis) for a polynomial without constraints. Each round flips a cluster of
// strongly coupled inputs, which single flips could not turn over, and searches on from there.
class TabuSearch final : public Strategy {
 public:
  static bool applies_to(const Context& context);
  static std::uint64_t bytes(const Context& context) {
    return 20 * context.size.literals + 80 * context.size.variables;
  }

  explicit TabuSearch(const Context& context) : shared_(context.shared), random_(context.setup.seed) {}

  State state() const override { return examined_ && !gains_ ? State::retired : State::ready; }
  Progress progress() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  std::uint64_t ticks() const { return own_ticks_ + gains_->ticks() + network_->ticks(); }
  void begin();
  std::uint32_t log_uniform(std::size_t most);
  void flip(std::size_t place);
  void step();
  void kick();
  void end_round();
  void offer_anchor();

  SharedState& shared_;
  Random random_;
  bool examined_ = false;
  std::optional<ProductGains> gains_;
  std::optional<GateNetwork> network_;  // it completes the solutions
  std::vector<Var> inputs_;
  std::vector<std::uint64_t> tabu_until_;  // by place among the inputs
  std::vector<double> pulls_;              // by variable: its coupling to the cluster, or negative inside it

  // The best values since the last restart, from which each round begins.
  std::vector<Lit> anchor_;
  std::int64_t anchor_cost_ = 0;
  std::uint64_t anchored_at_ = 0;  // in rounds
  std::uint64_t restarted_at_ = 0;
  std::uint64_t version_ = 0;  // of the best solution
  std::uint32_t repeats_ = 0;  // of its cost, by later restarts

  std::vector<Lit> elite_;       // the best of the earlier anchors
  std::int64_t least_cost_ = 0;  // of all rounds
  bool crossing_ = false;

  std::int64_t round_best_ = 0;
  std::uint64_t patience_ = 0;  // of this round, in steps without a new best
  std::uint64_t last_step_ = 0;
  std::uint64_t steps_ = 0;
  std::uint64_t rounds_ = 0;
  std::uint64_t own_ticks_ = 0;
};

}  // namespace ratchet::annealing
