#pragma once

#include <map>
#include <optional>
#include <vector>

#include "portfolio/cube_tree.hpp"

namespace ratchet {

// Where a process's workers report on their cubes and get new ones. One process keeps the tree. At any other the
// reports wait to be sent there, and the cubes are those that have come back.
class CubeDesk {
 public:
  CubeDesk(const Model& model, proof::ModelProof* proof) : tree_(std::in_place, model, proof) {}
  void leave_tree_to_another() { tree_.reset(); }

  void file(CubeReport report) {
    if (tree_) return tree_->apply(report);
    unsent_.push_back(std::move(report));
  }
  Cube cube_of(std::uint32_t worker) { return tree_ ? tree_->cube_of(worker) : received_[worker]; }
  const std::optional<CubeTree>& tree() const { return tree_; }

  std::vector<CubeReport> take_unsent() { return std::exchange(unsent_, {}); }
  void receive(std::uint32_t worker, Cube cube) { received_[worker] = std::move(cube); }

 private:
  std::optional<CubeTree> tree_;
  std::vector<CubeReport> unsent_;
  std::map<std::uint32_t, Cube> received_;
};

}  // namespace ratchet
