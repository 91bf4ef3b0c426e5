#pragma once

#include <optional>

#include "engines/engine.hpp"
#include "engines/linked_solver.hpp"
#include "engines/sum_encoding.hpp"
#include "engines/totalizer/settings.hpp"

namespace ratchet::totalizer {

// Linear search by resolution alone, with the bound on the cost as a totalizer. The totalizer's variables follow the
// best solution too, so each part of a new one is first asked to cost no more. It waits until the cost is low enough.
class TotalizerEngine final : public Engine {
 public:
  TotalizerEngine(SharedState& shared, const cdcl::Settings& solver_settings, const Settings& settings,
                  std::uint64_t seed)
      : shared_(shared), solver_settings_(solver_settings), settings_(settings), seed_(seed) {}

  State state() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override { return solver_ ? solver_->report() : "the cost is too high to encode"; }

 private:
  std::uint64_t find_highest_cost();
  void build();
  void follow_best();

  SharedState& shared_;
  cdcl::Settings solver_settings_;
  Settings settings_;
  std::uint64_t seed_;
  std::optional<Integer> highest_cost_;  // that it can encode
  std::optional<LinkedSolver> solver_;
  std::optional<SumEncoding> encoding_;
  std::uint64_t version_ = 0;
};

}  // namespace ratchet::totalizer
