#pragma once

#include <functional>
#include <optional>

#include "engines/linked_solver.hpp"
#include "engines/region_engine.hpp"

namespace ratchet {

// Cuts the region out as a small model of its own, which suits regions that leave little open.
class ByExtraction final : public RegionMethod {
 public:
  // Searches for about `ticks`, and returns how many it took.
  using PartSolver = std::function<std::uint64_t(Ledger& part, std::uint64_t ticks)>;

  // With `drift`, the solver is asked for solutions of equal cost too.
  ByExtraction(Ledger& ledger, PartSolver solver, bool drift) : ledger_(ledger), solver_(std::move(solver)), drift_(drift) {}

  Result search(Terrain& terrain, std::uint64_t ticks) override;

 private:
  Ledger& ledger_;
  PartSolver solver_;
  bool drift_;
};

// Assumes the other bones in one solver of the whole model, which keeps what it learns. This suits schedules, where
// any region leaves all the times open.
class ByAssumption final : public RegionMethod {
 public:
  ByAssumption(Ledger& ledger, const cdcl::Settings& settings, std::uint64_t seed)
      : ledger_(ledger), settings_(settings), seed_(seed) {}

  Result search(Terrain& terrain, std::uint64_t ticks) override;

 private:
  void catch_up(const Terrain& terrain);

  Ledger& ledger_;
  cdcl::Settings settings_;
  std::uint64_t seed_;
  std::optional<LinkedSolver> solver_;
  cdcl::Tag bound_ = cdcl::kNoTag;
  std::optional<Integer> bounded_at_;
  std::uint64_t moves_ = 0;
};

}  // namespace ratchet
