#pragma once

#include <optional>

#include "engines/core_guided/core_engine.hpp"
#include "engines/core_guided/linear_engine.hpp"
#include "engines/symmetry/broken_model.hpp"

namespace ratchet::symmetry {

// Looks for symmetries and, if there are enough, runs core-guided and linear search on a copy of the model in which
// they are broken. What that search fixes holds for only some solutions, so it shares just its solutions and its bound,
// and the other engines never meet its clauses.
class SymmetryEngine final : public Engine {
 public:
  SymmetryEngine(SharedState& shared, double least_log2_order, const core_guided::Settings& settings,
                 const cdcl::Settings& solver_settings, std::uint64_t seed)
      : shared_(shared),
        least_log2_order_(least_log2_order),
        settings_(settings),
        solver_settings_(solver_settings),
        seed_(seed) {}

  State state() const override { return too_few_ ? State::retired : State::ready; }
  double share_factor() const override { return state_ ? std::min(1 + log2_order_ / 10, 5.0) : 1; }
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  std::uint64_t detect(std::uint64_t ticks);
  void break_symmetries();
  std::uint64_t search(std::uint64_t ticks);

  SharedState& shared_;
  double least_log2_order_;
  core_guided::Settings settings_;
  cdcl::Settings solver_settings_;
  std::uint64_t seed_;
  std::optional<StabiliserChain> chain_;
  double log2_order_ = 0;
  bool too_few_ = false;
  std::optional<BrokenModel> broken_;
  std::optional<SharedState> state_;  // of the copy
  std::optional<core_guided::CoreEngine> cores_;
  std::optional<core_guided::LinearEngine> linear_;
  std::uint64_t searched_ = 0;
};

}  // namespace ratchet::symmetry
