#pragma once

#include <vector>

#include "engines/engine.hpp"
#include "engines/linked_solver.hpp"
#include "support/parameters.hpp"
#include "support/time_share.hpp"

namespace ratchet {

struct PolishSettings {
  std::uint32_t conflicts{};
  bool operator==(const PolishSettings&) const = default;
};

void declare(ParameterTable& table, PolishSettings& polish);

// Nadel's SAT-based polishing. A pass goes through the terms, the dearest first, and for each that is paid makes a
// short call that assumes it is not, with phases from the solution at hand. A bandit chooses the kind of pass.
class PolishEngine final : public Engine {
 public:
  PolishEngine(Ledger& ledger, const cdcl::Settings& solver_settings, const PolishSettings& settings,
               std::uint64_t seed);

  State state() const override { return ledger_.best() ? State::ready : State::waiting; }
  double appetite() const override { return opening_ ? 6 : 1; }
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  struct Pass {
    bool cumulative = false;  // Mrs Beaver: the terms before stay unpaid, whatever that costs. Otherwise Polosat.
    bool optimistic = false;  // every term's phase is unpaid (TORC)
    std::vector<const Term*> left{};
    std::vector<Lit> assumptions{};
    Candidate solution{};
    std::uint64_t gains = 0;
  };

  void begin(Pass& pass);
  void follow(const Pass& pass);
  void try_next(Pass& pass, std::uint64_t ticks);

  Ledger& ledger_;
  cdcl::Settings solver_settings_;
  PolishSettings settings_;
  Random random_;
  std::optional<LinkedSolver> solver_;
  std::vector<Pass> passes_;
  TimeShare shares_;
  std::uint64_t calls_ = 0;
  bool opening_ = true;  // the first cumulative pass is under way, and will soon be over
};

}  // namespace ratchet
