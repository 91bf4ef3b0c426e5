#include "engines/region_methods.hpp"

namespace ratchet {

RegionMethod::Result ByExtraction::search(Terrain& terrain, std::uint64_t ticks) {
  constexpr std::uint64_t kTicksPerOccurrence = 20;
  terrain.skeleton().release(terrain.grower().released());
  region::Extractor& extractor = terrain.extractor();
  const Candidate& current = terrain.current();
  std::vector<Var> open = extractor.reach(terrain.grower().visited(), terrain.skeleton().trail(), ticks / kTicksPerOccurrence);
  const region::Part part = extractor.extract(std::move(open), current.values, current.cost);
  if (part.model.objective.offset == current.cost && !drift_) return {.exhausted = true};

  std::uint64_t spent = 0;
  std::optional<Candidate> found;
  Ledger part_ledger(part.model, [&](const Candidate& best) {
    if (best.cost > current.cost || (best.cost == current.cost && !drift_)) return;
    if (!found) found = current;
    part.write_to(found->values, best.values);
    found->cost = best.cost;
    spent += current.values.size();
    ledger_.offer(*found);
  });
  // Overstating the cost of the start by one lets its equals in.
  part_ledger.offer({part.restrict(current.values), current.cost + (drift_ ? 1 : 0)});
  spent += solver_(part_ledger, ticks);
  if (found) terrain.move_to(std::move(*found));
  return {part_ledger.closed(), spent};
}

void ByAssumption::catch_up(const Terrain& terrain) {
  if (!solver_) {
    solver_.emplace(ledger_, settings_, seed_).phases().set_guide(cdcl::Guide::solution);
    bound_ = solver_->new_tag();
  }
  const Candidate& current = terrain.current();
  if (std::exchange(moves_, terrain.moves()) != terrain.moves()) solver_->phases().follow(current.values);
  if (bounded_at_ != current.cost) solver_->add(ledger_.model().objective.below(current.cost + 1), bound_);
  bounded_at_ = current.cost;
}

// The variable at the region's centre must change, or the answer would be the solution that it starts from.
RegionMethod::Result ByAssumption::search(Terrain& terrain, std::uint64_t ticks) {
  catch_up(terrain);
  const region::Grower& grower = terrain.grower();
  std::vector<Lit> assumptions;
  for (const Lit bone : terrain.skeleton().bones()) {
    if (!grower.released().contains(bone.var())) assumptions.push_back(bone);
  }
  assumptions.push_back(~terrain.current().values.true_literal(grower.visited().front()));
  solver_->backtrack(0);
  const cdcl::Answer answer = solver_->search(assumptions, {.ticks = ticks});
  if (answer == cdcl::Answer::satisfied) {
    terrain.skeleton().release(grower.released());
    terrain.move_to(solver_->last_solution());
  }
  return {answer != cdcl::Answer::unknown, solver_->take_ticks()};
}

}  // namespace ratchet
