#include "engines/region_engine.hpp"

#include <cmath>
#include <sstream>

namespace ratchet {
namespace {

constexpr TimeShare::Policy kPolicy{.reward = 5, .memory = 0.4};
constexpr std::uint64_t kTicksPerOccurrence = 5;  // caps a part by the work that is allowed for it
constexpr std::uint64_t kRegionsPerDepth = 3;     // a change of depth rebuilds the skeleton

}  // namespace

void declare(ParameterTable& table, RegionSettings& region) {
  table.count(region.ticks, "region.ticks", 2e6, 1, 1e9, "work for one region, before it grows with model and stall");
  table.real(region.core_share, "region.core-share", 0.67, 0, 1,
             "share of it for core-guided search, before linear search");
  table.real(region.growth, "region.growth", 0.01, 0, 10,
             "share by which the work grows for each region without a gain");
  table.real(region.solved_share, "region.solved-share", 0.7, 0.01, 0.99, "share of regions to be searched to the end");
}

RegionEngine::RegionEngine(Ledger& ledger, std::shared_ptr<Terrain> terrain, PartSolver solver,
                           const RegionSettings& settings)
    : ledger_(ledger),
      terrain_(std::move(terrain)),
      solver_(std::move(solver)),
      settings_(settings),
      depths_(kPolicy),
      shapes_(kPolicy, region::kShapeCount) {}

std::uint64_t RegionEngine::budget() const {
  const auto base = static_cast<double>(settings_.ticks + ledger_.model().rows.literal_count());
  return static_cast<std::uint64_t>(base * (1 + settings_.growth * static_cast<double>(fruitless_)));
}

// Large steps at first, and smaller ones as the evidence grows.
void RegionEngine::resize(Sizing& common, Sizing& own, bool exhausted) {
  const double surprise = static_cast<double>(exhausted) - settings_.solved_share;
  common.size *= std::exp(surprise * std::max(0.1, 2 / std::sqrt(++common.tries)));
  common.size = std::clamp(common.size, 1.0, 1.0 + static_cast<double>(ledger_.model().variable_count));
  own.size = std::clamp(own.size * std::exp(0.2 * surprise), 0.1, 10.0);
}

bool RegionEngine::search_region() {
  Terrain& terrain = *terrain_;
  const Candidate& current = terrain.current();
  const region::Part part = terrain.cut_out(budget() / kTicksPerOccurrence);

  // Overstating the cost of the start by one lets its equals in.
  const Integer to_beat = current.cost + (solver_.drifts ? 1 : 0);
  std::optional<Candidate> found;
  Ledger part_ledger(part.model, [&](const Candidate& best) {
    if (best.cost >= to_beat) return;
    if (!found) found = current;
    part.write_to(found->values, best.values);
    found->cost = best.cost;
    solver_ticks_ += current.values.size();
    ledger_.offer(*found);
  });
  part_ledger.offer({part.restrict(current.values), to_beat});
  const std::uint64_t spent = part_ledger.closed() ? 0 : solver_.search(part_ledger, budget());
  solver_ticks_ += spent;
  if (found) terrain.move_to(std::move(*found));
  return part_ledger.closed();
}

std::uint64_t RegionEngine::run(std::uint64_t /*ticks*/) {
  const std::uint64_t before = ticks();
  while (sizings_.size() < terrain_->depth_count()) {
    sizings_.emplace_back();
    depths_.add(1);
  }
  if (regions_++ % kRegionsPerDepth == 0) depth_ = depths_.next();
  const std::size_t shape = shapes_.next();
  Sizing& sizing = sizings_[depth_].by_shape.at(shape);
  Sizing& common = sizings_[depth_].common;
  const std::uint64_t start = ticks();
  terrain_->catch_up(depth_);
  if (common.tries == 0) common.size = 4 + 0.05 * static_cast<double>(terrain_->skeleton().bones().size());
  const auto size = static_cast<std::size_t>(std::ceil(common.size * sizing.size));
  ++sizing.tries;
  const Integer cost = terrain_->current().cost;
  terrain_->grow(static_cast<region::Shape>(shape), size);
  const bool as_large_as_asked = terrain_->grower().released_count() >= size;
  const bool exhausted = search_region();

  if (as_large_as_asked || !exhausted) resize(common, sizing, exhausted);
  const double gain = ratio(cost - terrain_->current().cost, cost - ledger_.model().objective.offset);
  fruitless_ = gain > 0 ? fruitless_ / 2 : fruitless_ + 1;
  sizing.gains += static_cast<std::uint32_t>(gain > 0);
  const auto spent = static_cast<double>(1 + ticks() - start);
  depths_.record(depth_, spent, gain);
  shapes_.record(shape, spent, gain);
  return ticks() - before;
}

std::string RegionEngine::report() const {
  std::ostringstream text;
  text << regions_ << " regions; gains/tries@size by depth and shape";
  for (const auto& [common, by_shape] : sizings_) {
    text << ';';
    for (const Sizing& sizing : by_shape)
      text << ' ' << sizing.gains << '/' << sizing.tries << '@' << std::lround(common.size * sizing.size);
  }
  return text.str();
}

}  // namespace ratchet
