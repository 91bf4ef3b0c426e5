#include "engines/terrain.hpp"

#include <utility>

namespace ratchet {

Terrain::Tools::Tools(const Ledger& ledger, const cdcl::Settings& settings, Random& random)
    : rows_of(region::list_rows_by_variable(ledger.model())),
      skeleton(ledger.model(), ledger.relaxers(), settings),
      grower(ledger.model(), skeleton, rows_of, random),
      extractor(ledger.model(), rows_of),
      depths(skeleton.distinct_depths(ledger.best()->values)) {}

std::size_t Terrain::depth_count() {
  if (!tools_) tools_.emplace(ledger_, settings_, random_);
  return tools_->depths.size();
}

// Completing puts strong bones after weak ones, so the skeleton is rebuilt now and then.
void Terrain::catch_up(std::size_t depth) {
  constexpr std::uint32_t kUsesBetweenRebuilds = 8;
  depth = std::min(depth, depth_count() - 1);
  const bool overtaken = std::exchange(version_, ledger_.version()) != ledger_.version();
  if (overtaken) earlier_ = std::exchange(current_, *ledger_.best()).values;
  if (overtaken || depth != depth_ || ++uses_since_rebuild_ >= kUsesBetweenRebuilds) {
    depth_ = depth;
    uses_since_rebuild_ = 0;
    skeleton().rebuild(current_.values, tools_->depths[depth]);
  } else {
    skeleton().complete(current_.values);
  }
}

region::Part Terrain::cut_out(std::size_t most_occurrences) {
  skeleton().release(grower().released());
  region::Extractor& extractor = tools_->extractor;
  return extractor.extract(extractor.reach(grower().visited(), skeleton().trail(), most_occurrences), current_.values,
                           current_.cost);
}

void Terrain::move_to(Candidate candidate) {
  ledger_.offer(candidate);
  version_ = ledger_.version();
  if (random_.chance(0.02)) earlier_ = std::move(current_.values);
  current_ = std::move(candidate);
}

std::uint64_t Terrain::ticks() const {
  return tools_ ? tools_->skeleton.ticks() + tools_->grower.ticks() + tools_->extractor.ticks() : 0;
}

}  // namespace ratchet
