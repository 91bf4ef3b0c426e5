#pragma once

#include <optional>

#include "search/local/covering/weighted_cover.hpp"
#include "search/strategy.hpp"
#include "support/random.hpp"

namespace ratchet::covering {

// Row-weighting local search (RWLS, by Gao, Yao, Weise and Li) for set and vertex covers. It stays just below the best
// cost and swaps sets until no row is uncovered, so the cost needs no weight against the rows.
class CoveringSearch final : public Strategy {
 public:
  static bool applies_to(const Context& context);
  static std::uint64_t bytes(const Context& context) {
    return 4 * context.size.literals + 20 * context.size.rows + 50 * context.size.variables;
  }

  explicit CoveringSearch(const Context& context) : shared_(context.shared), random_(context.setup.seed) {}

  State state() const override { return shared_.best() ? State::ready : State::waiting; }
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override { return std::to_string(cover_->flips()) + " flips"; }

 private:
  void follow_best();
  void step();
  void remove_least_useful();
  Var best_to_cover(RowId row);
  void offer();

  SharedState& shared_;
  Random random_;
  std::optional<WeightedCover> cover_;
  std::uint64_t version_ = 0;
  std::int64_t to_beat_ = 0;     // without the offset
  std::int64_t least_cost_ = 0;  // of a set
};

}  // namespace ratchet::covering
