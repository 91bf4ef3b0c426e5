#pragma once

#include "search/relaxation/dive.hpp"
#include "search/relaxation/gate.hpp"
#include "search/relaxation/lp_tree.hpp"
#include "search/relaxation/subproblem_search.hpp"
#include "search/strategy.hpp"
#include "search/subproblem.hpp"
#include "support/tick_bandit.hpp"

namespace ratchet::relaxation {

// Works on the LP tree until its root is solved, and draws from that the variables that reduced costs fix. Then it
// takes turns at dives, and at branch and cut on a kernel: the variables on which the relaxation and the best solution
// disagree (RINS, by Danna, Rothberg and Le Pape), and those with the least reduced costs.
class LpHeuristics final : public Strategy {
 public:
  static bool applies_to(const Context& context) { return has_useful_relaxation(context.shared.shared_model()); }
  static std::uint64_t bytes(const Context& context) { return context.size.cdcl_bytes() + 2 * context.size.lp_bytes(); }

  explicit LpHeuristics(const Context& context)
      : shared_(context.shared),
        plain_(context.resident<PlainSolver>()),
        tree_(context.resident<LpTree>()),
        random_(context.setup.seed),
        kernel_search_(context) {
    tree_->keep_root();
  }

  // On a purely clausal model the LP rarely finds a first solution, so wait for one.
  State state() const override { return shared_.best() || !shared_.model().clausal() ? State::ready : State::waiting; }
  Progress progress() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  enum Action : std::uint8_t { kDive, kKernel };

  double room() const;
  void fix_by_reduced_costs();
  void act(std::uint64_t ticks);
  std::vector<Var> choose_kernel(const Assignment& base);
  void search_kernel();
  std::uint64_t ticks() const;  // with those of the solver's other users

  SharedState& shared_;
  std::shared_ptr<PlainSolver> plain_;
  std::shared_ptr<LpTree> tree_;
  Random random_;
  SubproblemSearch kernel_search_;
  Dive dive_{shared_, *plain_, random_};
  FlatLists<RowId> rows_of_;
  std::optional<SubproblemExtractor> extractor_;
  TickBandit actions_{{.reward = 3, .memory = 0.5}, 2};
  bool diving_ = false;
  double fruitless_ticks_ = 0;  // each gain forgives most of them
  double kernel_size_ = 200;
  double kernel_ticks_ = 1e7;
  std::uint64_t version_ = 0;
  std::uint64_t own_ticks_ = 0;  // outside the solver
  std::uint64_t spent_ = 0;
  std::array<std::uint64_t, 2> tries_{};
  std::array<std::uint64_t, 2> gains_{};
};

}  // namespace ratchet::relaxation
