#pragma once

#include <optional>

#include "search/relaxation/branching.hpp"
#include "search/relaxation/dual_reasons.hpp"
#include "search/relaxation/settings.hpp"
#include "search/tree/tree_search.hpp"

namespace ratchet::relaxation {

// Tree search with the linear relaxation as its bound (Devriendt, Gleixner and Nordström). The reasons are exact rows,
// so an error in floating point costs only time.
class LpTree final : public TreeSearch {
 public:
  explicit LpTree(const Context& context)
      : TreeSearch(context, context.settings<cdcl::Settings>()),
        settings_(context.settings<Settings>()),
        random_(context.setup.seed) {}

  // From now on it keeps a copy of the relaxation at the root, once that is solved and again once cuts have raised it.
  void keep_root() { keeps_root_ = true; }
  const std::optional<LinearRelaxation>& root() const { return root_; }

  // It is in floating point, and rises while the root is being solved too.
  const std::optional<Integer>& root_bound() const { return root_bound_; }

  std::string report() const;

 private:
  void build() override;
  bool propagate(std::uint64_t ticks) override;
  void branch() override;
  void leave_root() override;
  void note_conflict() override { branching_->observe(HUGE_VAL); }
  void note_restart() override { rounds_ = stalled_rounds_ = 0; }

  bool prepare_root();
  void build_relaxation();
  bool propagate_relaxation(std::uint64_t ticks);
  bool tighten_root();
  bool tighten_node();
  void complete_solution();
  void copy_root();

  Settings settings_;
  Random random_;
  std::optional<Domains> domains_;
  std::optional<LinearRelaxation> relaxation_;
  std::optional<DualReasons> reasons_;
  std::optional<Branching> branching_;
  cdcl::Tag cost_tag_ = cdcl::kNoTag;
  std::uint64_t version_ = 0;     // of the solution that the solver's row for the cost is from
  std::uint32_t rebuild_at_ = 0;  // this many fixed variables
  bool cutoff_failed_ = false;

  // Of the rounds of cuts at the root, which begin anew after a restart.
  std::uint32_t rounds_ = 0;
  std::uint32_t stalled_rounds_ = 0;
  bool in_round_ = false;
  std::uint64_t round_ticks_ = 0;
  double round_bound_ = -HUGE_VAL;
  double first_bound_ = -HUGE_VAL;

  std::uint64_t cuts_ = 0;
  std::uint64_t old_iterations_ = 0;
  std::uint64_t simplex_ticks_ = 0;
  std::uint64_t strong_ticks_ = 0;
  std::uint64_t pool_ticks_ = 0;
  std::uint64_t tree_cut_ticks_ = 0;
  std::uint64_t solves_ = 0;
  std::optional<Integer> root_bound_;
  bool keeps_root_ = false;
  bool root_has_risen_ = false;  // since it was copied
  std::optional<LinearRelaxation> root_;
};

}  // namespace ratchet::relaxation
