#include "shared/constraint_pool.hpp"

#include <algorithm>

namespace ratchet {

SharedConstraint::~SharedConstraint() {
  try {
    if (log != nullptr) log->add("deld " + std::to_string(row.proof_id) + ";\n", 0);
  } catch (const std::bad_alloc&) {
    return;  // the proof holds without the deletion
  }
}

void declare(ParameterTable& table, SharingSettings& settings) {
  table.count(settings.most_glue, "sharing.glue", 2, 0, 1000,
              "greatest glue of a learned constraint that solvers and threads pass on; 0 passes on only units");
  table.count(settings.most_length, "sharing.length", 20, 1, 1e6,
              "most literals of a shared constraint; a longer one would seldom propagate in another solver");
  table.flag(settings.divides, "sharing.cubes", true, "several workers divide the search for a proof into cubes");
  table.count(settings.conflicts_to_split, "sharing.split-conflicts", 20, 0, 1e9,
              "conflicts before a solver may split a cube, as its first decisions say little");
  table.count(settings.round_ticks, "sharing.round", 1e6, 1, 1e9, "ticks between the exchanges of a repeatable run");
}

void ConstraintPool::add(std::shared_ptr<const SharedConstraint> constraint) {
  constexpr std::size_t kCapacity = 10'000;  // more than a solver learns between two turns of another
  ring_.push_back(std::move(constraint));
  if (ring_.size() <= kCapacity) return;
  ring_.pop_front();
  ++dropped_;
}

std::vector<std::shared_ptr<const SharedConstraint>> ConstraintPool::since(Cursor cursor) const {
  return {ring_.begin() + static_cast<std::ptrdiff_t>(std::max(cursor, dropped_) - dropped_), ring_.end()};
}

}  // namespace ratchet
