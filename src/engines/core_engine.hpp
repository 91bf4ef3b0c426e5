#pragma once

#include <memory>
#include <vector>

#include "engines/engine.hpp"
#include "engines/prover.hpp"
#include "support/parameters.hpp"

namespace ratchet {

struct CoreSettings {
  std::uint32_t clique_ticks{};
  bool bounded{};
  bool cardinality{};
  std::uint32_t stratum_ratio{};
  std::uint32_t patience{};
  std::uint32_t probe_conflicts{};
  double probe_share{};
  bool operator==(const CoreSettings&) const = default;
};

void declare(ParameterTable& table, CoreSettings& cores);

// Core-guided search. It assumes that the dearest terms are unpaid, and each core raises the lower bound. A round ends
// when the remaining assumptions go together; the next adds the cores' counters or, without any, cheaper terms.
class CoreEngine final : public Engine {
 public:
  CoreEngine(Ledger& ledger, std::shared_ptr<Prover> prover, const CoreSettings& settings)
      : ledger_(ledger), prover_(std::move(prover)), settings_(settings) {}

  State state() const override { return ledger_.best() ? State::ready : State::waiting; }
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  LinkedSolver& solver() { return prover_->solver(); }
  cores::Reformulation& reformulation() { return prover_->reformulation(); }

  void step(std::uint64_t ticks);
  void add_counter();
  void begin_round();
  bool lower_stratum();
  void take_core();
  void minimise(std::vector<Lit>& core);
  void relax(cores::Core core);
  bool may_probe() const { return static_cast<double>(probe_ticks_) <= settings_.probe_share * ticks_; }
  cdcl::Answer probe(std::span<const Lit> assumptions);

  Ledger& ledger_;
  std::shared_ptr<Prover> prover_;
  CoreSettings settings_;
  std::optional<Integer> stratum_;  // the least weight that is assumed unpaid
  std::vector<Lit> assumptions_;
  bool in_round_ = false;
  std::uint64_t fruitless_conflicts_ = 0;
  double ticks_ = 0;
  std::uint64_t probe_ticks_ = 0;
  std::uint64_t cores_ = 0;
  std::uint64_t rounds_ = 0;
};

}  // namespace ratchet
