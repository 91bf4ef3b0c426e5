#pragma once

#include <array>
#include <memory>
#include <vector>

#include "engines/engine.hpp"
#include "engines/lns/neighbourhoods.hpp"
#include "engines/lns/settings.hpp"
#include "engines/lns/subproblem_solvers.hpp"
#include "support/tick_bandit.hpp"

namespace ratchet::lns {

// Large neighbourhood search (Shaw). Bandits choose the depth of the decisions and the kind of neighbourhood, and for
// each pair the size adapts so that a steady share of the subproblems gains or is searched to the end.
class LnsEngine final : public Engine {
 public:
  LnsEngine(SharedState& shared, std::shared_ptr<Neighbourhoods> neighbourhoods, SubproblemSolver solver,
            const Settings& settings);

  State state() const override { return shared_.best() ? State::ready : State::waiting; }
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  struct Sizing {
    double size = 1;
    std::uint32_t tries = 0;
    std::uint32_t gains = 0;
  };
  struct Depth {
    Sizing common;  // the shapes' sizes are factors on this one, which learns from them all
    std::array<Sizing, kKindCount> by_kind;
  };

  std::uint64_t ticks() const { return neighbourhoods_->ticks() + solver_ticks_; }
  std::uint64_t budget() const;
  bool search_neighbourhood();  // returns whether it holds nothing better
  void resize(Sizing& common, Sizing& own, bool mastered);

  SharedState& shared_;
  std::shared_ptr<Neighbourhoods> neighbourhoods_;
  SubproblemSolver solver_;
  Settings settings_;
  TickBandit depths_;
  TickBandit kinds_;
  std::vector<Depth> sizings_;
  std::size_t depth_ = 0;
  std::uint64_t tries_ = 0;
  std::uint64_t fruitless_ = 0;
  std::uint64_t solver_ticks_ = 0;
};

}  // namespace ratchet::lns
