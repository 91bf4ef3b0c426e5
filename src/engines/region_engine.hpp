#pragma once

#include <array>
#include <memory>
#include <vector>

#include "engines/engine.hpp"
#include "engines/terrain.hpp"
#include "support/parameters.hpp"
#include "support/time_share.hpp"

namespace ratchet {

struct RegionSettings {
  std::uint32_t ticks{};
  double core_share{};
  double growth{};
  double solved_share{};
  bool operator==(const RegionSettings&) const = default;
};

void declare(ParameterTable& table, RegionSettings& region);

// Searches a part of the model for about `ticks`, and returns how many it took.
struct PartSolver {
  std::function<std::uint64_t(Ledger& part, std::uint64_t ticks)> search;
  bool drifts = false;  // it is asked for solutions of equal cost too
};

// Large neighbourhood search (Shaw). Bandits choose the depth of the skeleton and the shape of the region, and for each
// pair the size adapts so that a steady share of the regions is searched to the end.
class RegionEngine final : public Engine {
 public:
  RegionEngine(Ledger& ledger, std::shared_ptr<Terrain> terrain, PartSolver solver, const RegionSettings& settings);

  State state() const override { return ledger_.best() ? State::ready : State::waiting; }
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
    std::array<Sizing, region::kShapeCount> by_shape;
  };

  std::uint64_t ticks() const { return terrain_->ticks() + solver_ticks_; }
  std::uint64_t budget() const;
  bool search_region();  // returns whether it holds nothing better
  void resize(Sizing& common, Sizing& own, bool exhausted);

  Ledger& ledger_;
  std::shared_ptr<Terrain> terrain_;
  PartSolver solver_;
  RegionSettings settings_;
  TimeShare depths_;
  TimeShare shapes_;
  std::vector<Depth> sizings_;
  std::size_t depth_ = 0;
  std::uint64_t regions_ = 0;
  std::uint64_t fruitless_ = 0;
  std::uint64_t solver_ticks_ = 0;
};

}  // namespace ratchet
