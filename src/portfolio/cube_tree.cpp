#include "portfolio/cube_tree.hpp"

#include <algorithm>
#include <cassert>

namespace ratchet {

CubeTree::CubeTree(const Model& model, proof::ModelProof* proof) : root_(make_leaf({})) {
  if (proof != nullptr) proof_.emplace(*proof, model.rows);
}

std::unique_ptr<CubeTree::Node> CubeTree::make_leaf(std::vector<Lit> path) {
  auto node = std::make_unique<Node>(Node{.id = ++last_id_, .path = std::move(path)});
  leaves_[node->id].node = node.get();
  return node;
}

void CubeTree::move(Seat& seat, std::uint64_t leaf) {
  const std::uint32_t searchers = seat.is_searching ? 1 : 0;
  if (const auto old = leaves_.find(std::exchange(seat.leaf, leaf)); old != leaves_.end()) {
    --old->second.seats;
    old->second.searchers -= searchers;
  }
  if (const auto next = leaves_.find(leaf); next != leaves_.end()) {
    ++next->second.seats;
    next->second.searchers += searchers;
  }
}

void CubeTree::split(Seat& asking, Lit kept) {
  Node& node = *leaves_.at(asking.leaf).node;
  if (std::ranges::count(node.path, kept.var(), &Lit::var) > 0) return;
  for (const Lit side : {kept, ~kept}) {
    std::vector<Lit> path = node.path;
    path.push_back(side);
    node.halves.push_back(make_leaf(std::move(path)));
  }
  move(asking, node.halves.front()->id);
  std::size_t searchers = 0;
  for (auto& [worker, seat] : seats_) {
    if (seat.leaf == node.id) move(seat, node.halves[seat.is_searching ? ++searchers % 2 : 0]->id);
  }
  leaves_.erase(node.id);
}

void CubeTree::close(Node& node) {
  node.is_refuted = true;
  refuted_cubes_ += leaves_.erase(node.id);
  for (const std::unique_ptr<Node>& half : std::exchange(node.halves, {})) close(*half);
}

// The clauses of two refuted halves leave unit propagation no value for the variable between them.
void CubeTree::refute(Node& node, std::span<const Lit> literals) {
  const auto is_on_path = [&](Lit lit) { return std::ranges::count(node.path, lit) > 0; };
  if (node.is_refuted || (!node.path.empty() && std::ranges::count(literals, ~node.path.back()) > 0)) return;
  if (literals.size() <= node.path.size() && std::ranges::all_of(literals, is_on_path)) return close(node);
  for (const std::unique_ptr<Node>& half : node.halves) refute(*half, literals);
  if (node.halves.empty() || !std::ranges::all_of(node.halves, &Node::is_refuted)) return;
  close(node);
  if (!proof_) return;
  std::vector<Lit> clause;
  for (const Lit lit : node.path) clause.push_back(~lit);
  proof_->keep(proof_->by_propagation(clause));
}

// The oldest cube has withstood most, and so is likely the largest.
void CubeTree::give_out_leaves() {
  const auto load = [](const auto& entry) { return std::pair(entry.second.searchers, entry.second.seats); };
  for (auto& [worker, seat] : seats_) {
    if (!seat.is_searching || leaves_.empty()) continue;
    const auto own = leaves_.find(seat.leaf);
    if (own != leaves_.end() && own->second.searchers == 1) continue;
    const auto quietest = std::ranges::min_element(leaves_, {}, load);
    if (own == leaves_.end() || quietest->second.seats == 0) move(seat, quietest->first);
  }
}

void CubeTree::apply(const CubeReport& report) {
  Seat& seat = seats_[report.worker];
  const std::uint64_t leaf = seat.leaf;
  move(seat, 0);
  seat.is_searching = report.is_searching;
  move(seat, leaf);
  if (report.refuted) refute(*root_, *report.refuted);
  if (report.split && report.cube == seat.leaf && cube_of(report.worker).is_crowded) split(seat, *report.split);
  give_out_leaves();
  assert(leaves_.empty() == is_refuted());
}

Cube CubeTree::cube_of(std::uint32_t worker) const {
  const auto seat = seats_.find(worker);
  const auto leaf = seat != seats_.end() ? leaves_.find(seat->second.leaf) : leaves_.end();
  if (leaf == leaves_.end()) return {};
  return {leaf->first, leaf->second.node->path, leaf->second.searchers > 1};
}

}  // namespace ratchet
