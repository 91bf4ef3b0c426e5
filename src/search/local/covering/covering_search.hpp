#pragma once

#include <optional>

#include "search/local/covering/lagrangian_core.hpp"
#include "search/local/covering/weighted_cover.hpp"
#include "search/strategy.hpp"
#include "support/random.hpp"

namespace ratchet::covering {

// Row-weighting local search (RWLS, by Gao, Yao, Weise and Li) for set and vertex covers. It stays just below the best
// cost and swaps sets until no row is uncovered, so the cost needs no weight against the rows. If the sets far
// outnumber the rows, it searches among a core of them, which it renews as it goes.
class CoveringSearch final : public Strategy {
 public:
  static bool applies_to(const Context& context);
  static std::uint64_t bytes(const Context& context) {
    return 8 * context.size.literals + 40 * context.size.rows + 110 * context.size.variables;
  }

  explicit CoveringSearch(const Context& context) : shared_(context.shared), random_(context.setup.seed) {}

  State state() const override { return shared_.best() ? State::ready : State::waiting; }
  Progress progress() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override { return std::to_string(steps_) + " steps"; }

 private:
  void cover_greedily();
  std::uint64_t renew_core();
  std::uint64_t search(std::uint64_t ticks);
  bool has_stalled() const;
  void follow_best();
  void step();
  void remove_least_useful();
  Var best_to_cover(RowId row);
  void offer();

  SharedState& shared_;
  Random random_;
  std::optional<LagrangianCore> pricing_;  // on a wide model
  Model core_;
  std::uint64_t core_lifetime_ = 0;  // in ticks
  std::optional<WeightedCover> cover_;
  std::uint64_t steps_ = 0;
  std::uint64_t gained_at_ = 0;  // in the cover's ticks
  std::uint64_t version_ = 0;
  std::int64_t to_beat_ = 0;     // without the offset
  std::int64_t least_cost_ = 0;  // of a set
};

}  // namespace ratchet::covering
