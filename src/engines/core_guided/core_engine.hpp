#pragma once

#include <memory>
#include <vector>

#include "engines/core_guided/prover.hpp"
#include "engines/core_guided/settings.hpp"
#include "engines/engine.hpp"

namespace ratchet::core_guided {

// Core-guided search. It assumes that the heaviest terms are false, and each core raises the lower bound. A round ends
// when the remaining assumptions go together; the next adds the cores' counters or, without any, cheaper terms.
class CoreEngine final : public Engine {
 public:
  CoreEngine(SharedState& shared, std::shared_ptr<Prover> prover, const Settings& settings)
      : shared_(shared), prover_(std::move(prover)), settings_(settings) {}

  State state() const override { return shared_.best() ? State::ready : State::waiting; }
  double share_factor() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  LinkedSolver& solver() { return prover_->solver(); }
  Reformulation& reformulation() { return prover_->reformulation(); }

  void step(std::uint64_t ticks);
  void add_counter();
  void begin_round();
  bool lower_stratum();
  void take_core();
  Core derived(std::vector<Lit> clause);  // which must follow by unit propagation
  void minimise(Core& found);
  void relax(Core core);
  bool may_probe() const { return static_cast<double>(probe_ticks_) <= settings_.probe_share * ticks_; }
  cdcl::Answer probe(std::span<const Lit> assumptions);

  SharedState& shared_;
  std::shared_ptr<Prover> prover_;
  Settings settings_;
  std::optional<Integer> stratum_;  // the least weight that is assumed false
  std::vector<Lit> assumptions_;
  bool in_round_ = false;
  std::uint64_t fruitless_conflicts_ = 0;
  double ticks_ = 0;
  std::uint64_t probe_ticks_ = 0;
  std::uint64_t cores_ = 0;
  std::uint64_t rounds_ = 0;
};

}  // namespace ratchet::core_guided
