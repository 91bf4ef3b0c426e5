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
  double growth{};
  double solved_share{};
  bool operator==(const RegionSettings&) const = default;
};

void declare(ParameterTable& table, RegionSettings& region);

// A way to search the region that the terrain has grown.
class RegionMethod {
 public:
  struct Result {
    bool exhausted = false;  // the region holds nothing better
    std::uint64_t ticks = 0;  // beside the terrain's
  };

  RegionMethod() = default;
  RegionMethod(const RegionMethod&) = delete;
  RegionMethod& operator=(const RegionMethod&) = delete;
  virtual ~RegionMethod() = default;

  virtual Result search(Terrain& terrain, std::uint64_t ticks) = 0;
};

// Large neighbourhood search (Shaw). Bandits choose the depth of the skeleton and the shape of the region, and for each
// pair the size adapts so that a steady share of the regions is searched to the end.
class RegionEngine final : public Engine {
 public:
  RegionEngine(Ledger& ledger, std::shared_ptr<Terrain> terrain, std::unique_ptr<RegionMethod> method,
               const RegionSettings& settings);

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

  std::uint64_t budget() const;
  void resize(Sizing& common, Sizing& own, bool exhausted);

  Ledger& ledger_;
  std::shared_ptr<Terrain> terrain_;
  std::unique_ptr<RegionMethod> method_;
  RegionSettings settings_;
  TimeShare depths_;
  TimeShare shapes_;
  std::vector<Depth> sizings_;
  std::size_t depth_ = 0;
  std::uint64_t regions_ = 0;
  std::uint64_t fruitless_ = 0;
};

}  // namespace ratchet
