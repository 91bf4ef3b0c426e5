#pragma once

#include <stop_token>

#include "engines/engine.hpp"
#include "engines/lp_relaxation/dive.hpp"
#include "engines/subproblem.hpp"
#include "support/tick_bandit.hpp"

namespace ratchet::lp_relaxation {

// Solves the linear relaxation, and draws from it an exact bound and the variables that reduced costs fix. Then it
// takes turns at dives, and at CBC on a kernel: the variables on which the relaxation and the best solution disagree
// (RINS, by Danna, Rothberg and Le Pape), and those with the least reduced costs.
class LpEngine final : public Engine {
 public:
  LpEngine(SharedState& shared, const cdcl::Settings& settings, std::uint64_t seed, std::stop_token stop)
      : shared_(shared), settings_(settings), random_(seed), stop_(std::move(stop)) {}

  // Among clauses alone it is no help towards a first solution.
  State state() const override {
    if (failed_ || (simplex_ && simplex_->broken())) return State::retired;
    return shared_.best() || !shared_.model().clausal() ? State::ready : State::waiting;
  }
  double share_factor() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  enum Action : std::uint8_t { kDive, kKernel };

  void solve_root(std::uint64_t ticks);
  ScaledObjective derive_bound(const Objective& objective, std::span<const double> multipliers);
  void fix_by_reduced_costs();
  void act(std::uint64_t ticks);
  std::vector<Var> choose_kernel(const Assignment& base);
  void search_kernel();
  std::uint64_t ticks() const;

  SharedState& shared_;
  cdcl::Settings settings_;
  Random random_;
  std::stop_token stop_;
  std::optional<proof::Writer> proof_;
  std::optional<lp::Simplex> simplex_;
  std::vector<double> root_values_;  // once the root is solved
  std::optional<Dive> dive_;
  FlatLists<RowId> rows_of_;
  std::optional<SubproblemExtractor> extractor_;
  TickBandit actions_{{.reward = 3, .memory = 0.5}, 2};
  bool diving_ = false;
  bool failed_ = false;
  double kernel_size_ = 200;
  double kernel_ticks_ = 1e7;
  std::uint64_t version_ = 0;
  std::uint64_t own_ticks_ = 0;
  std::array<std::uint64_t, 2> tries_{};
  std::array<std::uint64_t, 2> gains_{};
};

}  // namespace ratchet::lp_relaxation
