#include "mpi/link.hpp"

#include <algorithm>

#include "model/components.hpp"

namespace ratchet::mpi {
namespace {

// Room in one list of an update. The first item always fits.
class Room {
 public:
  bool takes(std::size_t literals) {
    const bool fits = used_ == 0 || used_ + literals + Link::kLiteralsPerItem <= Link::kMostLiterals;
    if (fits) used_ += literals + Link::kLiteralsPerItem;
    return fits;
  }

 private:
  std::size_t used_ = 0;
};

}  // namespace

// All else that a rank says may rest on its solution, so one that has sent a false one is believed only for solutions.
void Link::take(Update update, Exchange& exchange, SharedState& shared) {
  if (update.solution) {
    const std::optional<Integer> cost = evaluate(shared.model(), *update.solution);
    is_believed_ = is_believed_ && cost;
    if (cost && (!cost_ || cost < cost_)) cost_ = cost;
    if (cost) shared.offer({std::move(*update.solution), *cost});
  }
  if (!is_believed_) return;
  lower_bound_ = std::max(lower_bound_, std::optional(update.lower_bound));
  unsatisfiable_ = unsatisfiable_ || update.unsatisfiable;
  shared.raise_lower_bound(update.lower_bound);
  if (update.unsatisfiable && !shared.best()) shared.exhaust();
  for (const auto& [component, cost] : update.component_bounds) {
    component_bounds_[component] = std::max(component_bounds_[component], cost);
    shared.raise_component_bound(component, {cost});
  }
  for (const auto& [literal, scope] : update.fixed) shared.fix(literal, scope);
  for (auto& [row, scope] : update.constraints)
    shared.pool().add(std::make_shared<const SharedConstraint>(std::move(row), scope, this, nullptr));
  if (update.reports.empty() && update.cubes.empty()) return;
  exchange.with_cubes([&](CubeDesk& desk) {
    for (CubeReport& report : update.reports) {
      cubes_.try_emplace(report.worker);
      desk.file(std::move(report));
    }
    for (auto& [worker, cube] : update.cubes) desk.receive(worker, std::move(cube));
  });
}

void Link::queue(std::vector<CubeReport> reports) { std::ranges::move(reports, std::back_inserter(reports_)); }

// The shortest go first, and those that do not fit are dropped, as in MallobSat (Schreiber and Sanders).
void Link::add_constraints(Update& update, SharedState& shared) {
  auto fresh = shared.pool().since(std::exchange(pool_sent_, shared.pool().end()));
  std::erase_if(fresh, [this](const auto& constraint) { return constraint->author == this; });
  std::ranges::stable_sort(fresh, {}, [](const auto& constraint) { return constraint->row.terms.size(); });
  Room room;
  for (const auto& constraint : fresh) {
    if (room.takes(constraint->row.terms.size())) update.constraints.emplace_back(constraint->row, constraint->scope);
  }
}

void Link::add_cubes(Update& update, CubeDesk& desk) {
  const std::uint32_t first_worker = std::exchange(next_worker_, 0);
  Room room;
  for (auto& [worker, sent] : cubes_) {
    if (worker < first_worker) continue;
    Cube cube = desk.cube_of(worker);
    if (cube == sent) continue;
    if (!room.takes(cube.literals.size())) {
      next_worker_ = worker;
      return;
    }
    update.cubes.emplace_back(worker, sent = std::move(cube));
  }
}

void Link::add_component_bounds(Update& update, const SharedState& shared) {
  static_assert(kLiteralsPerItem * Components::kMostParts <= kMostLiterals);
  for (std::uint32_t component = 0; component < shared.component_bounds().size(); ++component) {
    const Integer& cost = shared.component_bounds()[component].cost;
    if (Integer& known = component_bounds_[component]; cost > known)
      update.component_bounds.emplace_back(component, known = cost);
  }
}

std::optional<Update> Link::next_update(Exchange& exchange, SharedState& shared) {
  const std::optional<Candidate>& best = shared.best();
  Update update{std::nullopt, shared.lower_bound(), shared.closed() && !best};
  if (best && (!cost_ || best->cost < cost_)) {
    update.solution = best->values;
    cost_ = best->cost;
  }
  for (; fixed_sent_ < shared.fixed().size() && update.fixed.size() < kMostLiterals; ++fixed_sent_)
    update.fixed.push_back(shared.fixed()[fixed_sent_]);
  add_component_bounds(update, shared);
  add_constraints(update, shared);
  for (Room room; !reports_.empty() && room.takes(reports_.front().refuted ? reports_.front().refuted->size() : 0);
       reports_.pop_front())
    update.reports.push_back(std::move(reports_.front()));
  if (!cubes_.empty()) exchange.with_cubes([&](CubeDesk& desk) { add_cubes(update, desk); });

  const bool says_more = update.solution || update.lower_bound > lower_bound_ ||
                         (update.unsatisfiable && !unsatisfiable_) || !update.fixed.empty() ||
                         !update.constraints.empty() || !update.reports.empty() || !update.cubes.empty() ||
                         !update.component_bounds.empty();
  lower_bound_ = std::max(lower_bound_, std::optional(update.lower_bound));
  unsatisfiable_ = update.unsatisfiable;
  return says_more ? std::optional(std::move(update)) : std::nullopt;
}

}  // namespace ratchet::mpi
